<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:body>
<w:p><w:r><w:t xml:space="preserve">S </w:t></w:r>
  <w:r><w:sym w:font="Wingdings" w:char="F0E0"/></w:r>
  <w:r><w:t xml:space="preserve"> aSb </w:t></w:r>
  <w:r><w:rPr><w:rFonts w:ascii="Symbol" w:hAnsi="Symbol"/></w:rPr><w:t xml:space="preserve">½</w:t></w:r>
  <w:r><w:t xml:space="preserve"> T</w:t></w:r></w:p>
<w:p><w:r><w:t xml:space="preserve">T </w:t></w:r>
  <w:r><w:sym w:font="Symbol" w:char="F0AE"/></w:r>
  <w:r><w:t xml:space="preserve"> cT | </w:t></w:r>
  <w:r><w:rPr><w:rFonts w:ascii="Symbol" w:hAnsi="Symbol"/></w:rPr><w:t xml:space="preserve">e</w:t></w:r></w:p>
</w:body>
</w:document>
