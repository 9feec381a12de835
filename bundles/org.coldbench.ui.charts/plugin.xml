<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.coldbench.ui.charts.explorer" name="Explorer" category="org.coldbench.ui.views"
        class="org.coldbench.ui.charts.internal.ExplorerView"
        icon="platform:/plugin/org.coldbench.ui/icons/explore.svg"/>
    <view id="org.coldbench.ui.charts.band" name="Band" category="org.coldbench.ui.views"
        class="org.coldbench.ui.charts.internal.BandView" icon="icons/band.svg"/>
    <view id="org.coldbench.ui.charts.optimiser" name="Optimiser" category="org.coldbench.ui.views"
        class="org.coldbench.ui.charts.internal.OptimiserView" icon="icons/optimise.svg"/>
    <view id="org.coldbench.ui.charts.model" name="Model" category="org.coldbench.ui.views"
        class="org.coldbench.ui.charts.internal.ModelView"
        icon="platform:/plugin/org.coldbench.ui/icons/formula.svg"/>
    <view id="org.coldbench.ui.charts.chart" name="Chart" category="org.coldbench.ui.views" allowMultiple="true"
        class="org.coldbench.ui.charts.internal.ChartView"
        icon="platform:/plugin/org.coldbench.ui/icons/chart.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.coldbench.ui.charts.new" name="New Chart" categoryId="org.coldbench.ui.commands"
        description="Open another chart of the current data"
        defaultHandler="org.coldbench.ui.charts.internal.NewChartHandler"/>
    <command id="org.coldbench.ui.charts.model" name="Model the Antenna…" categoryId="org.coldbench.ui.commands"
        description="Find a checked formula or numerical model of the antenna in front"
        defaultHandler="org.coldbench.ui.charts.internal.ModelHandler"/>
    <command id="org.coldbench.ui.charts.export" name="Export Figure…" categoryId="org.coldbench.ui.commands"
        description="Write the figure in front as SVG, PDF or PNG"
        defaultHandler="org.coldbench.ui.charts.internal.ExportHandler">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.coldbench.ui.charts.exportBand" name="Export Band…" categoryId="org.coldbench.ui.commands"
        description="Write the Band view's numbers as CSV or Touchstone">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.coldbench.ui.charts.compare" name="Compare With…" categoryId="org.coldbench.ui.commands"
        description="Overlay a measured or solved file on the chart in front">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.coldbench.ui.charts.export" sequence="M1+E"
        schemeId="org.coldbench.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=export">
      <command commandId="org.coldbench.ui.charts.export" mnemonic="E"
          icon="platform:/plugin/org.coldbench.ui/icons/export.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:study?after=charts">
      <command commandId="org.coldbench.ui.charts.model" mnemonic="M"
          icon="platform:/plugin/org.coldbench.ui/icons/formula.svg"/>
      <command commandId="org.coldbench.ui.charts.new" mnemonic="C"
          icon="platform:/plugin/org.coldbench.ui/icons/chart.svg"/>
    </menuContribution>
  </extension>
</plugin>
