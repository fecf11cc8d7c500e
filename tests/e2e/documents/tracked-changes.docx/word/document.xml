<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:body>
<w:p><w:pPr><w:rPr><w:del w:id="1"/></w:rPr></w:pPr>
  <w:r><w:t xml:space="preserve">S → aS</w:t></w:r></w:p>
<w:p><w:del w:id="2"><w:r><w:delText>a</w:delText></w:r></w:del>
  <w:ins w:id="3"><w:r><w:t xml:space="preserve">b</w:t></w:r></w:ins>
  <w:r><w:t xml:space="preserve"> | T</w:t></w:r></w:p>
<w:p><w:moveFrom w:id="4"><w:r><w:t xml:space="preserve">T → b</w:t></w:r></w:moveFrom></w:p>
<w:p><w:r><w:t xml:space="preserve">T → cT | ε</w:t></w:r>
  <w:r><w:rPr><w:strike/></w:rPr><w:t xml:space="preserve"> | a</w:t></w:r></w:p>
</w:body>
</w:document>
