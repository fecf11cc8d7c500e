<?xml version="1.0" encoding="UTF-8"?>
<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
<office:body><office:spreadsheet>
<table:table table:name="Sheet1">
<table:table-row>
  <table:table-cell/>
  <table:table-cell><text:p>a</text:p></table:table-cell>
  <table:table-cell><text:p>c</text:p></table:table-cell>
  <table:table-cell><text:p>$</text:p></table:table-cell>
  <table:table-cell table:number-columns-repeated="16380"/></table:table-row>
<table:table-row>
  <table:table-cell><text:p>S</text:p></table:table-cell>
  <table:table-cell table:number-columns-spanned="2"><text:p>Ac</text:p></table:table-cell><table:covered-table-cell/>
  <table:table-cell/>
  <table:table-cell table:number-columns-repeated="16380"/></table:table-row>
<table:table-row>
  <table:table-cell><text:p>A</text:p></table:table-cell>
  <table:table-cell table:formula="of:=a"><text:p>#NAME?</text:p></table:table-cell>
  <table:table-cell><text:p>ε</text:p></table:table-cell>
  <table:table-cell/>
  <table:table-cell table:number-columns-repeated="16380"/></table:table-row>
<table:table-row table:number-rows-repeated="1048573">
  <table:table-cell table:number-columns-repeated="16380"/></table:table-row>
</table:table>
</office:spreadsheet></office:body>
</office:document-content>
