<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coldbench</groupId>
    <artifactId>coldbench</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.coldbench.repository</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- A plug-in or a batch build needs no other repository. -->
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>javadoc</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="bundles" location="${maven.multiModuleProjectDirectory}/bundles"/>
                <javadoc destdir="${project.build.directory}/repository/javadoc" windowtitle="Coldbench API"
                    executable="${java.home}/bin/javadoc" encoding="UTF-8" docencoding="UTF-8" locale="en_US"
                    failonerror="true" useexternalfile="true">
                  <arg line="-quiet -notimestamp -Xdoclint:reference,html,syntax"/>
                  <classpath>
                    <fileset dir="${project.build.directory}/repository/plugins" includes="*.jar" excludes="*.source_*"/>
                  </classpath>
                  <packageset dir="${bundles}/org.coldbench.core/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.formula/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.geometry/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.solver/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.solver.testkit/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.solver.spectral/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.solver.wire/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.data/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.nec/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.fitting/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.fitting.discovery/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.cold/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.catalog/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.evaluator/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.surrogate/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.modelling/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.sweep/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.optimiser/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.study/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.study.run/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.charts/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.report/src" excludes="**/internal/**"/>
                  <packageset dir="${bundles}/org.coldbench.extensions/src" excludes="**/internal/**"/>
                </javadoc>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
