<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:body>
<w:p><w:r><w:t xml:space="preserve">S → aSb | T</w:t></w:r></w:p>
<w:p><w:r><w:t xml:space="preserve">T → cT | </w:t></w:r>
  <w:r><w:sym w:font="Wingdings 2" w:char="F061"/></w:r></w:p>
</w:body>
</w:document>
