<?xml version="1.0" encoding="UTF-8"?>
<office:document-styles xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0">
<office:styles><style:style style:name="Struck"><style:text-properties style:text-line-through-style="solid"/></style:style></office:styles>
</office:document-styles>
