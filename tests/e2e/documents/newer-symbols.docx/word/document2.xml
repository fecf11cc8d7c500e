<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:w16se="http://schemas.microsoft.com/office/word/2015/wordml/symex">
<w:body>
<w:p><w:r><w:t xml:space="preserve">S </w:t></w:r>
  <w:r><mc:AlternateContent><mc:Choice Requires="w16se"><w16se:symEx w16se:font="Wingdings" w16se:char="F0E0"/></mc:Choice><mc:Fallback><w:t>à</w:t></mc:Fallback></mc:AlternateContent></w:r>
  <w:r><w:rPr><w:rFonts w:ascii="Symbola" w:hAnsi="Symbola"/></w:rPr><w:t xml:space="preserve"> aSb | T</w:t></w:r></w:p>
<w:p><w:r><w:t xml:space="preserve">T → cT | ε</w:t></w:r></w:p>
</w:body>
</w:document>
