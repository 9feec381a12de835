<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.coldbench.headless">
    <category name="coldbench"/>
  </feature>
  <feature id="org.coldbench.workbench">
    <category name="coldbench"/>
  </feature>
  <feature id="org.coldbench.lapack">
    <category name="coldbench"/>
  </feature>
  <feature id="org.coldbench.sdk">
    <category name="coldbench"/>
  </feature>
  <category-def name="coldbench" label="Coldbench"/>
</site>
