<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.coldbench.ui.nec.editor" name="Deck Editor" class="org.coldbench.ui.nec.DeckEditor"
        extensions="nec,nec2,inp,deck" default="true" icon="platform:/plugin/org.coldbench.ui/icons/deck.svg"/>
  </extension>
</plugin>
