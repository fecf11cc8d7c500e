<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:body>
<w:p><w:r><w:t xml:space="preserve">S → aSb | T</w:t></w:r>
  <w:r><w:rPr><w:rStyle w:val="Index"/></w:rPr><w:t xml:space="preserve">c</w:t></w:r>
  <w:r><w:rPr><w:rStyle w:val="Slip"/></w:rPr><w:t xml:space="preserve"> | ba</w:t></w:r></w:p>
<w:p><w:r><w:t xml:space="preserve">T</w:t></w:r>
  <w:r><w:rPr><w:vertAlign w:val="subscript"/></w:rPr><w:t xml:space="preserve">c</w:t></w:r>
  <w:r><w:t xml:space="preserve"> → cT</w:t></w:r>
  <w:r><w:rPr><w:vertAlign w:val="subscript"/></w:rPr><w:t xml:space="preserve">c</w:t></w:r>
  <w:r><w:rPr><w:rStyle w:val="Slip"/><w:strike w:val="0"/></w:rPr><w:t xml:space="preserve"> | ε</w:t></w:r></w:p>
</w:body>
</w:document>
