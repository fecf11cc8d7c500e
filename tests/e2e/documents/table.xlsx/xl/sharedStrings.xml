<?xml version="1.0" encoding="UTF-8"?>
<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<si><r><t xml:space="preserve">S </t></r><r><rPr><strike val="0"/><rFont val="Wingdings"/></rPr><t>à</t></r><r><t>Ac_x000D_</t></r></si>
</sst>
