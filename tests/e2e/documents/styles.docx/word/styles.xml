<?xml version="1.0" encoding="UTF-8"?>
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:style w:styleId="Index"><w:rPr><w:vertAlign w:val="subscript"/></w:rPr></w:style>
<w:style w:styleId="Struck"><w:rPr><w:strike/></w:rPr></w:style>
<w:style w:styleId="Slip"><w:basedOn w:val="Struck"/></w:style>
</w:styles>
