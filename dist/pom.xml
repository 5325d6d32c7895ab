<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isopath</groupId>
    <artifactId>isopath</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>isopath-dist</artifactId>
  <description>The archive of all tools, what is made from all of them, and the tests that need more than one.</description>

  <properties>
    <!-- Only the libraries have Javadoc. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>brie-diff</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>brie-features</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>brie-fit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>build-splice-graph</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>check-samples</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>count-exon-paths</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>dice-fit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>estimate-fraglen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>estimate-psi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>find-outliers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>merge-samples</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>cluster-junctions</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>export-qtl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>predict-effects</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>plan-depth</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>quantify</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>simulate-reads</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>splice-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>test-pairadise</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>test-rmatsiso</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>isopath-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>faults</excludedGroups>
            </configuration>
          </execution>
          <!-- A small heap makes a huge allocation fail. These runs are too short for the optimiser. -->
          <execution>
            <id>faults</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>faults</groups>
              <argLine>-XX:+UseSerialGC -Xmx256m -XX:TieredStopAtLevel=1</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="top" value="isopath-${project.version}"/>
                <property name="jar" value="${isopath.dist}/lib/isopath-dist.jar"/>
                <property name="share" value="${isopath.dist}/share/isopath"/>
                <property name="executables" value="bin/* nf/run **/archive-classes test-data/*.sh"/>
                <copy file="archive-classes" todir="${share}" overwrite="true"/>
                <chmod file="${share}/archive-classes" perm="755"/>
                <copy file="isopath" todir="${isopath.dist}/bin" overwrite="true"/>

                <!-- The folders lie as in the repository, so that the manual's commands and links hold. -->
                <sync todir="${isopath.dist}">
                  <fileset dir="${isopath.root}" includes="README.md CONTRIBUTING.md CITATION.cff LICENSE docs/ galaxy-wrappers/ nf/ test-data/"
                           excludes="nf/runtime/ galaxy-wrappers/checker/ **/.nextflow*"/>
                  <preserveintarget includes="bin/ lib/ share/"/>
                </sync>
                <chmod dir="${isopath.dist}" includes="${executables}" perm="755"/>

                <!-- Each tool's jar names its own libraries. -->
                <pathconvert property="tools" pathsep=" ">
                  <sort>
                    <fileset dir="${isopath.dist}/bin" excludes="isopath"/>
                  </sort>
                  <chainedmapper>
                    <flattenmapper/>
                    <globmapper from="*" to="*.jar"/>
                  </chainedmapper>
                </pathconvert>
                <delete file="${jar}"/>
                <jar destfile="${jar}" basedir="${project.build.outputDirectory}"
                     modificationtime="${project.build.outputTimestamp}">
                  <manifest>
                    <attribute name="Main-Class" value="org.isopath.dist.Dispatcher"/>
                    <attribute name="Class-Path" value="${tools}"/>
                    <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
                  </manifest>
                </jar>
                <java classname="org.isopath.dist.Completion" classpath="${jar}" fork="true" failonerror="true">
                  <arg file="${isopath.dist}/bin"/>
                  <arg file="${share}/completion.bash"/>
                </java>
                <!-- A JVM that cannot archive classes only starts more slowly. -->
                <exec executable="${share}/archive-classes" failonerror="false"/>

                <tar destfile="${isopath.root}/target/${top}.tar.gz" compression="gzip" longfile="posix">
                  <tarfileset dir="${isopath.dist}" includes="${executables}" prefix="${top}" filemode="755"/>
                  <tarfileset dir="${isopath.dist}" excludes="${executables} lib/classes.*" prefix="${top}"/>
                </tar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
