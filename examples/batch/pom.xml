<?xml version="1.0" encoding="UTF-8"?>
<!--
  Runs every study in the folder studies/, without a display. Copy this file into your own repository, beside such a
  folder, and run with Maven 3.9:

      mvn verify -Dcoldbench.repository=file:/path/to/repository

  Each report is left in target/reports/NAME/. The build fails if a study's expectations do not hold.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>antenna-studies</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <properties>
    <coldbench.repository>${project.baseUri}../../releng/org.coldbench.repository/target/repository</coldbench.repository>
    <coldbench.studies>${project.basedir}/studies</coldbench.studies>
    <coldbench.reports>${project.build.directory}/reports</coldbench.reports>
    <!-- The jars of any plug-ins that the studies need. -->
    <coldbench.dropins>${project.basedir}/dropins</coldbench.dropins>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-eclipse-plugin</artifactId>
        <version>4.0.13</version>
        <executions>
          <execution>
            <id>studies</id>
            <phase>package</phase>
            <goals><goal>eclipse-run</goal></goals>
          </execution>
        </executions>
        <configuration>
          <repositories>
            <repository>
              <id>coldbench</id>
              <layout>p2</layout>
              <url>${coldbench.repository}</url>
            </repository>
          </repositories>
          <dependencies>
            <dependency>
              <artifactId>org.coldbench.headless</artifactId>
              <type>eclipse-feature</type>
            </dependency>
            <!-- Optional: factorises large wire models faster. -->
            <dependency>
              <artifactId>org.coldbench.lapack</artifactId>
              <type>eclipse-feature</type>
            </dependency>
          </dependencies>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.coldbench.extensions</id><level>5</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
          <jvmArgs>
            <arg>-Djava.awt.headless=true</arg>
            <arg>-Dcoldbench.dropins=${coldbench.dropins}</arg>
          </jvmArgs>
          <applicationArgs>
            <arg>-application</arg>
            <arg>org.coldbench.cli.main</arg>
            <arg>run</arg>
            <arg>${coldbench.studies}</arg>
            <arg>--output=${coldbench.reports}</arg>
          </applicationArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
