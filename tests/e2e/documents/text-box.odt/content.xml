<?xml version="1.0" encoding="UTF-8"?>
<office:document-content xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0" xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
<office:body><office:text>
<text:p>S → aS<draw:frame><draw:text-box><text:p>T → cT | ε</text:p></draw:text-box></draw:frame>b | T</text:p>
</office:text></office:body>
</office:document-content>
