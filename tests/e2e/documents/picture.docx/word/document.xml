<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:body>
<w:p><w:r><w:t xml:space="preserve">S → aSb | T</w:t></w:r></w:p>
<w:p><w:r><w:drawing><a:graphic><a:blip r:embed="rId4"/></a:graphic></w:drawing></w:r></w:p>
</w:body>
</w:document>
