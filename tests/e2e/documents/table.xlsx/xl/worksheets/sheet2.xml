<?xml version="1.0" encoding="UTF-8"?>
<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<sheetData>
<row r="1">
  <c r="B1" t="inlineStr"><is><t>a</t></is></c>
  <c r="C1" t="inlineStr"><is><t>$</t></is></c></row>
<row r="2">
  <c r="A2" t="inlineStr"><is><t>S</t></is></c>
  <c r="C2" t="inlineStr"><is><t>Ac</t></is></c></row>
</sheetData>
</worksheet>
