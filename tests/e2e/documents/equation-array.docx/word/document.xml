<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:body>
<w:p><m:oMath><m:eqArr><m:e>
  <m:r><w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr><m:t>S&amp;→</m:t></m:r>
  <m:f><m:num><m:r><w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr><m:t>aSb</m:t></m:r></m:num><m:den><m:r><w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr><m:t>T</m:t></m:r></m:den></m:f>
  </m:e><m:e>
  <m:r><w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr><m:t>T&amp;→cT|ε</m:t></m:r>
  </m:e></m:eqArr></m:oMath></w:p>
</w:body>
</w:document>
