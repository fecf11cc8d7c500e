<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:v="urn:schemas-microsoft-com:vml" xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
<w:body>
<w:p><w:r><w:t xml:space="preserve">S → aS</w:t></w:r>
  <w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing><wps:wsp><wps:txbx>
  <w:txbxContent><w:p><w:r><w:t xml:space="preserve">T → cT</w:t></w:r></w:p><w:p><w:r><w:t xml:space="preserve">T → ε</w:t></w:r></w:p></w:txbxContent>
  </wps:txbx></wps:wsp></w:drawing></mc:Choice><mc:Fallback><w:pict><v:shape><v:textbox>
  <w:txbxContent><w:p><w:r><w:t xml:space="preserve">T → cT</w:t></w:r></w:p><w:p><w:r><w:t xml:space="preserve">T → ε</w:t></w:r></w:p></w:txbxContent>
  </v:textbox></v:shape></w:pict></mc:Fallback></mc:AlternateContent></w:r>
  <w:r><w:t xml:space="preserve">b | T</w:t></w:r></w:p>
</w:body>
</w:document>
