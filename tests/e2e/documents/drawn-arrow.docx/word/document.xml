<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
<w:body>
<w:p><w:r><w:t xml:space="preserve">S → aSb | T</w:t></w:r></w:p>
<w:p><w:r><w:drawing><wps:wsp><wps:spPr><a:prstGeom prst="straightConnector1"/></wps:spPr></wps:wsp></w:drawing></w:r></w:p>
</w:body>
</w:document>
