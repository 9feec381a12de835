<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.coldbench.lapack" label="Coldbench LAPACK Factorisation" version="1.0.0.qualifier" provider-name="Coldbench">
  <plugin id="org.coldbench.solver.wire.lapack" version="0.0.0"/>
</feature>
