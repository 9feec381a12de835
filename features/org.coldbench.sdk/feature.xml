<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.coldbench.sdk" label="Coldbench SDK" version="1.0.0.qualifier" provider-name="Coldbench">
  <description>The headless bundles with their sources, the extension point schemas and the solver contract test.</description>
  <includes id="org.coldbench.headless" version="0.0.0"/>

  <plugin id="org.coldbench.solver.testkit" version="0.0.0"/>
  <plugin id="org.apiguardian.api" version="0.0.0"/>
  <plugin id="org.osgi.service.component.annotations" version="0.0.0"/>
  <plugin id="org.coldbench.core.source" version="0.0.0"/>
  <plugin id="org.coldbench.formula.source" version="0.0.0"/>
  <plugin id="org.coldbench.geometry.source" version="0.0.0"/>
  <plugin id="org.coldbench.solver.source" version="0.0.0"/>
  <plugin id="org.coldbench.solver.testkit.source" version="0.0.0"/>
  <plugin id="org.coldbench.solver.spectral.source" version="0.0.0"/>
  <plugin id="org.coldbench.solver.wire.source" version="0.0.0"/>
  <plugin id="org.coldbench.data.source" version="0.0.0"/>
  <plugin id="org.coldbench.nec.source" version="0.0.0"/>
  <plugin id="org.coldbench.eznec.source" version="0.0.0"/>
  <plugin id="org.coldbench.mmana.source" version="0.0.0"/>
  <plugin id="org.coldbench.fitting.source" version="0.0.0"/>
  <plugin id="org.coldbench.fitting.discovery.source" version="0.0.0"/>
  <plugin id="org.coldbench.cold.source" version="0.0.0"/>
  <plugin id="org.coldbench.catalog.source" version="0.0.0"/>
  <plugin id="org.coldbench.evaluator.source" version="0.0.0"/>
  <plugin id="org.coldbench.surrogate.source" version="0.0.0"/>
  <plugin id="org.coldbench.modelling.source" version="0.0.0"/>
  <plugin id="org.coldbench.sweep.source" version="0.0.0"/>
  <plugin id="org.coldbench.optimiser.source" version="0.0.0"/>
  <plugin id="org.coldbench.study.source" version="0.0.0"/>
  <plugin id="org.coldbench.study.run.source" version="0.0.0"/>
  <plugin id="org.coldbench.charts.source" version="0.0.0"/>
  <plugin id="org.coldbench.report.source" version="0.0.0"/>
  <plugin id="org.coldbench.extensions.source" version="0.0.0"/>
  <plugin id="org.coldbench.templates.source" version="0.0.0"/>
</feature>
