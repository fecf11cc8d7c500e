<?xml version="1.0" encoding="UTF-8"?>
<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<sheetData>
<row r="1">
  <c r="A1" t="inlineStr"><is><t>LL(1) table</t></is></c></row>
<row r="3">
  <c r="C3" t="inlineStr"><is><t>a</t></is></c>
  <c r="D3" t="inlineStr"><is><t>c</t></is></c>
  <c r="E3" t="inlineStr"><is><t>$</t></is></c></row>
<row r="4">
  <c r="B4" t="inlineStr"><is><t>S</t></is></c><c r="C4" t="s"><v>0</v></c><c r="D4" s="0"/></row>
<row r="5">
  <c r="B5" t="inlineStr"><is><t>A</t></is></c><c r="C5" t="e"><f>a</f><v>#NAME?</v></c>
  <c r="D5" s="1" t="inlineStr"><is><t>e</t></is></c>
  <c r="E5" s="2" t="inlineStr"><is><t>a</t></is></c></row>
</sheetData>
<mergeCells><mergeCell ref="A1:E1"/><mergeCell ref="C4:D4"/></mergeCells>
</worksheet>
