<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.coldbench.lapack" label="Coldbench LAPACK Factorisation" version="1.0.0.qualifier" provider-name="Coldbench">
  <plugin id="org.coldbench.solver.wire.lapack" version="0.0.0"/>
  <plugin id="org.bytedeco.openblas.linux.x86_64" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.bytedeco.openblas.win32.x86_64" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.bytedeco.openblas.macosx.aarch64" os="macosx" arch="aarch64" version="0.0.0"/>
</feature>
