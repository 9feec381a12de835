<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.coldbench</groupId><artifactId>tests</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.coldbench.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.coldbench.ui.product</product>
          <application>org.coldbench.ui.workbench</application>
          <argLine>-Djava.awt.headless=true -Duser.home=${project.build.directory}/home</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
