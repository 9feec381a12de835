<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.coldbench.headless" label="Coldbench Headless" version="1.0.0.qualifier" provider-name="Coldbench">
  <plugin id="org.coldbench.core" version="0.0.0"/>
  <plugin id="org.coldbench.formula" version="0.0.0"/>
  <plugin id="org.coldbench.geometry" version="0.0.0"/>
  <plugin id="org.coldbench.solver" version="0.0.0"/>
  <plugin id="org.coldbench.data" version="0.0.0"/>
  <plugin id="org.coldbench.solver.spectral" version="0.0.0"/>
  <plugin id="org.coldbench.solver.wire" version="0.0.0"/>
  <plugin id="org.coldbench.nec" version="0.0.0"/>
  <plugin id="org.coldbench.eznec" version="0.0.0"/>
  <plugin id="org.coldbench.mmana" version="0.0.0"/>
  <plugin id="org.coldbench.fitting" version="0.0.0"/>
  <plugin id="org.coldbench.fitting.discovery" version="0.0.0"/>
  <plugin id="org.coldbench.cold" version="0.0.0"/>
  <plugin id="org.coldbench.templates" version="0.0.0"/>
  <plugin id="org.coldbench.catalog" version="0.0.0"/>
  <plugin id="org.coldbench.evaluator" version="0.0.0"/>
  <plugin id="org.coldbench.surrogate" version="0.0.0"/>
  <plugin id="org.coldbench.modelling" version="0.0.0"/>
  <plugin id="org.coldbench.sweep" version="0.0.0"/>
  <plugin id="org.coldbench.optimiser" version="0.0.0"/>
  <plugin id="org.coldbench.study" version="0.0.0"/>
  <plugin id="org.coldbench.study.run" version="0.0.0"/>
  <plugin id="org.coldbench.charts" version="0.0.0"/>
  <plugin id="org.coldbench.report" version="0.0.0"/>
  <plugin id="org.coldbench.extensions" version="0.0.0"/>
  <plugin id="org.coldbench.cli" version="0.0.0"/>
  <plugin id="org.coldbench.launcher" version="0.0.0"/>

  <!-- Everything else comes in transitively. Nothing asks for these by name. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.ejml" version="0.0.0"/>
  <plugin id="org.ejml.zdense" version="0.0.0"/>
  <plugin id="org.ejml.ddense" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.svggen" version="0.0.0"/>
  <plugin id="org.apache.batik.awt.util" version="0.0.0"/>
</feature>
