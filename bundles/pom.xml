<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coldbench</groupId>
    <artifactId>coldbench</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.coldbench.core</module>
    <module>org.coldbench.formula</module>
    <module>org.coldbench.geometry</module>
    <module>org.coldbench.solver</module>
    <module>org.coldbench.data</module>
    <module>org.coldbench.solver.testkit</module>
    <module>org.coldbench.solver.spectral</module>
    <module>org.coldbench.solver.wire</module>
    <module>org.coldbench.solver.wire.lapack</module>
    <module>org.coldbench.nec</module>
    <module>org.coldbench.fitting</module>
    <module>org.coldbench.fitting.discovery</module>
    <module>org.coldbench.cold</module>
    <module>org.coldbench.templates</module>
    <module>org.coldbench.study</module>
    <module>org.coldbench.charts</module>
    <module>org.coldbench.report</module>
    <module>org.coldbench.extensions</module>
    <module>org.coldbench.cli</module>
    <module>org.coldbench.launcher</module>
    <module>org.coldbench.ui</module>
    <module>org.coldbench.ui.charts</module>
    <module>org.coldbench.ui.fitting</module>
    <module>org.coldbench.ui.data</module>
    <module>org.coldbench.ui.nec</module>
  </modules>

  <!-- Every pomless bundle inherits the rest: plain JUnit 5 tests in its test/ folder, without OSGi. -->
  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.2</version>
      <scope>test</scope>
    </dependency>
    <!-- Tycho leaves fragments and optional imports off the test class path. Keep in step with the .target file. -->
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-zdense</artifactId>
      <version>0.46.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.46.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>test</directory>
        <excludes>
          <exclude>**/*.java</exclude>
        </excludes>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <!-- A locale with decimal commas and a dotless i shows up any code that depends on the locale. -->
          <argLine>-Djava.awt.headless=true -Duser.language=tr -Duser.country=TR</argLine>
          <systemPropertyVariables>
            <coldbench.root>${maven.multiModuleProjectDirectory}</coldbench.root>
            <coldbench.shared>${coldbench.shared}</coldbench.shared>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>unit</id>
            <phase>test</phase>
            <goals>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
