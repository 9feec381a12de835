<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coldbench</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.coldbench.cli</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests run commands on the built-in parts, whose plugin.xml files are not among the compiled classes. -->
          <additionalClasspathElements>
            <element>${project.basedir}/../org.coldbench.cold</element>
            <element>${project.basedir}/../org.coldbench.solver.spectral</element>
            <element>${project.basedir}/../org.coldbench.solver.wire</element>
            <element>${project.basedir}/../org.coldbench.templates</element>
          </additionalClasspathElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
