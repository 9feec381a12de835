<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coldbench</groupId>
    <artifactId>tests</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.coldbench.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <test.home>${project.build.directory}/home</test.home>
    <!-- How many seconds a test waits for something to happen before it fails. -->
    <test.patience>120</test.patience>
  </properties>

  <build>
    <plugins>
      <!-- The first start must be a first start, even without `mvn clean`. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>empty-home</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${test.home}</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Three processes: every *Test class, then a new user's first start, then a restart on what that left. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.coldbench.ui.product</product>
          <application>org.coldbench.ui.workbench</application>
          <argLine>-Djava.awt.headless=true -Dcoldbench.patience=${test.patience} "-Duser.home=${test.home}"</argLine>
          <systemProperties>
            <coldbench.dropins>${test.home}/dropins</coldbench.dropins>
          </systemProperties>
          <environmentVariables>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
        </configuration>
        <executions>
          <execution>
            <id>first-start</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>FirstStart</test>
              <osgiDataDirectory>${test.home}/workspace</osgiDataDirectory>
            </configuration>
          </execution>
          <execution>
            <id>second-start</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>SecondStart</test>
              <osgiDataDirectory>${test.home}/workspace</osgiDataDirectory>
              <deleteOsgiDataDirectory>false</deleteOsgiDataDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
