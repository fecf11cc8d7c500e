<?xml version="1.0" encoding="UTF-8"?>
<office:document-content xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0" xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:xlink="http://www.w3.org/1999/xlink">
<office:body><office:text>
<text:p><draw:frame><draw:object xlink:href="./Object1"/><draw:image xlink:href="./ObjectReplacements/Object1"/></draw:frame></text:p>
</office:text></office:body>
</office:document-content>
