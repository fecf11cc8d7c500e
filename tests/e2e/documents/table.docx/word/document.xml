<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:body>
<w:tbl>
<w:tr>
  <w:tc><w:tcPr><w:vMerge w:val="restart"/></w:tcPr><w:p><w:r><w:t xml:space="preserve">Variable</w:t></w:r></w:p></w:tc>
  <w:tc><w:tcPr><w:gridSpan w:val="3"/></w:tcPr><w:p><w:r><w:t xml:space="preserve">Input</w:t></w:r></w:p></w:tc></w:tr>
<w:tr>
  <w:tc><w:tcPr><w:vMerge/></w:tcPr><w:p/></w:tc>
  <w:tc><w:p><w:r><w:t xml:space="preserve">a</w:t></w:r></w:p></w:tc>
  <w:tc><w:p><w:r><w:t xml:space="preserve">c</w:t></w:r></w:p></w:tc>
  <w:tc><w:p><w:r><w:t xml:space="preserve">$</w:t></w:r></w:p></w:tc></w:tr>
<w:tr>
  <w:tc><w:p><w:r><w:t xml:space="preserve">S</w:t></w:r></w:p></w:tc>
  <w:tc><w:p><w:r><w:t xml:space="preserve">S →</w:t></w:r></w:p><w:p><w:r><w:t xml:space="preserve">Ac</w:t></w:r></w:p></w:tc>
  <w:tc><w:p><w:r><w:t xml:space="preserve">S → Ac</w:t></w:r></w:p></w:tc>
  <w:tc><w:p/></w:tc></w:tr>
<w:tr>
  <w:tc><w:p><w:r><w:t xml:space="preserve">A</w:t></w:r></w:p></w:tc>
  <w:tc><w:p><w:r><w:t xml:space="preserve">A → a</w:t></w:r></w:p></w:tc>
  <w:tc><w:p><w:r><w:t xml:space="preserve">A → ε</w:t></w:r></w:p></w:tc>
  <w:tc><w:p/></w:tc></w:tr>
</w:tbl>
</w:body>
</w:document>
