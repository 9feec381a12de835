<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.coldbench.ui.internal.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.coldbench.ui.workbench" name="Coldbench">
      <property name="appName" value="Coldbench"/>
      <property name="cssTheme" value="org.coldbench.ui.theme"/>
      <property name="windowImages" value="icons/coldbench.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.coldbench.ui.theme" label="Coldbench" basestylesheeturi="css/coldbench.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.coldbench.ui.perspectives.study" name="Study" icon="icons/study.svg"
        class="org.coldbench.ui.internal.app.Perspectives"/>
    <perspective id="org.coldbench.ui.perspectives.explore" name="Explore" icon="icons/explore.svg"
        class="org.coldbench.ui.internal.app.Perspectives"/>
    <perspective id="org.coldbench.ui.perspectives.results" name="Results" icon="icons/chart.svg"
        class="org.coldbench.ui.internal.app.Perspectives"/>
    <perspective id="org.coldbench.ui.perspectives.fit" name="Fit" icon="icons/fit.svg"
        class="org.coldbench.ui.internal.app.Perspectives"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.coldbench.ui.views" name="Coldbench"/>
    <view id="org.eclipse.ui.views.ProgressView" name="Progress" icon="icons/progress.svg"
        category="org.coldbench.ui.views" class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.coldbench.ui.textEditor" name="Text Editor" icon="icons/file.svg"
        class="org.coldbench.ui.TextFileEditor"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.coldbench.ui.inputs" class="org.coldbench.ui.internal.InputFactory"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.coldbench.ui.commands" name="Coldbench"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.eclipse.ui.file.save"/>
        <separator name="import" visible="true"/>
        <separator name="export" visible="true"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="study" label="Study" mnemonic="S">
        <separator name="fit" visible="true"/>
        <separator name="charts" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.coldbench.ui.toolbar" label="Coldbench">
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
        <separator name="import"/>
        <separator name="fit" visible="true"/>
        <separator name="charts"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
