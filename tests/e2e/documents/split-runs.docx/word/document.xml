<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:body>
<w:p><w:r><w:t xml:space="preserve">S -</w:t></w:r>
  <w:proofErr w:type="spellStart"/>
  <w:r><w:t xml:space="preserve">&gt; a</w:t></w:r>
  <w:bookmarkStart w:id="0" w:name="_GoBack"/>
  <w:r><w:t xml:space="preserve">Sb | T</w:t></w:r>
  <w:r><w:rPr><w:vertAlign w:val="subscript"/></w:rPr><w:t xml:space="preserve">1</w:t></w:r></w:p>
<w:p><w:r><w:t xml:space="preserve">T</w:t></w:r>
  <w:r><w:rPr><w:vertAlign w:val="subscript"/></w:rPr><w:t xml:space="preserve">1 </w:t></w:r>
  <w:r><w:t xml:space="preserve">→ cT</w:t></w:r>
  <w:r><w:rPr><w:vertAlign w:val="subscript"/></w:rPr><w:t xml:space="preserve">1</w:t></w:r>
  <w:r><w:br/></w:r>
  <w:r><w:tab/></w:r>
  <w:r><w:t xml:space="preserve">| ε</w:t></w:r></w:p>
</w:body>
</w:document>
