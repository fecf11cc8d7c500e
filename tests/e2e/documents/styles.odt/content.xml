<?xml version="1.0" encoding="UTF-8"?>
<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
<office:automatic-styles>
<style:style style:name="T1"><style:text-properties style:text-position="sub 58%"/></style:style>
<style:style style:name="T2"><style:text-properties style:font-name="Symbol1"/></style:style>
<style:style style:name="T3"><style:text-properties style:text-underline-style="solid"/></style:style>
<style:style style:name="P1" style:parent-style-name="Struck"><style:text-properties style:font-name="Arial"/></style:style>
</office:automatic-styles>
<office:body><office:text>
<text:p>S → aSb<text:s text:c="1"/>| T<text:span text:style-name="T1"><text:span text:style-name="T3">c</text:span></text:span><office:annotation><text:p>S → b</text:p></office:annotation></text:p>
<text:p text:style-name="P1">S → <text:span text:style-name="T3">ba</text:span></text:p>
<text:p>T<text:span text:style-name="T1">c</text:span> → cT<text:span text:style-name="T1">c</text:span> | <text:span text:style-name="T2">e</text:span></text:p>
</office:text></office:body>
</office:document-content>
