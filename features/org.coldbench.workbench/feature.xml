<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.coldbench.workbench" label="Coldbench Workbench" version="1.0.0.qualifier" provider-name="Coldbench">
  <includes id="org.coldbench.headless" version="0.0.0"/>

  <plugin id="org.coldbench.ui" version="0.0.0"/>
  <plugin id="org.coldbench.ui.charts" version="0.0.0"/>
  <plugin id="org.coldbench.ui.fitting" version="0.0.0"/>
  <plugin id="org.coldbench.ui.data" version="0.0.0"/>
  <plugin id="org.coldbench.ui.nec" version="0.0.0"/>

  <!-- Everything else comes in transitively. Nothing asks for these by name. -->
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
