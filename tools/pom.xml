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

  <artifactId>isopath-tools</artifactId>
  <packaging>pom</packaging>
  <description>The parent of every executable. A tool sets the property tool.class.</description>

  <modules>
    <module>merge-samples</module>
    <module>cluster-junctions</module>
    <module>export-qtl</module>
    <module>predict-effects</module>
    <module>simulate-reads</module>
    <module>brie-diff</module>
    <module>brie-features</module>
    <module>brie-fit</module>
    <module>build-splice-graph</module>
    <module>check-samples</module>
    <module>count-exon-paths</module>
    <module>dice-fit</module>
    <module>plan-depth</module>
    <module>estimate-fraglen</module>
    <module>estimate-psi</module>
    <module>find-outliers</module>
    <module>test-pairadise</module>
    <module>quantify</module>
    <module>splice-report</module>
    <module>test-rmatsiso</module>
  </modules>

  <properties>
    <!-- Only the libraries have Javadoc. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>isopath-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>isopath-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Active in each tool and not in this parent: installs the tool in target/dist. -->
    <profile>
      <id>executable</id>
      <activation>
        <file>
          <exists>src/main/java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <archive>
                <manifest>
                  <mainClass>${tool.class}</mainClass>
                  <addClasspath>true</addClasspath>
                </manifest>
                <manifestEntries>
                  <!-- Without it, JDK 24 and later warn when libdeflate is loaded. -->
                  <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                </manifestEntries>
              </archive>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${isopath.dist}/lib</outputDirectory>
                  <silent>true</silent>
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
                    <copy file="${project.build.directory}/${project.build.finalName}.jar"
                          tofile="${isopath.dist}/lib/${project.artifactId}.jar" overwrite="true"
                          preservelastmodified="true"/>
                    <copy file="${isopath.root}/tools/launcher.sh"
                          tofile="${isopath.dist}/bin/${project.artifactId}" overwrite="true"/>
                    <replace file="${isopath.dist}/bin/${project.artifactId}" token="@VERSION@" value="${project.version}"/>
                    <chmod file="${isopath.dist}/bin/${project.artifactId}" perm="755"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The tool's image; containers/build sets image.goal, which is a goal of Jib. -->
    <profile>
      <id>image</id>
      <activation>
        <file>
          <exists>src/main/java</exists>
        </file>
        <property>
          <name>image.goal</name>
        </property>
      </activation>
      <properties>
        <image.registry>localhost/isopath</image.registry>
        <image.base>eclipse-temurin:17-jre-noble</image.base>
        <image.files>${project.build.directory}/image</image.files>
        <jib.disableUpdateChecks>true</jib.disableUpdateChecks>
      </properties>
      <build>
        <plugins>
          <!-- The launcher starts lib/<tool>.jar. In an image that jar is only a manifest, which
               points to the folders of Jib's layers. -->
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>image</id>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <classifier>image</classifier>
                  <excludes>**</excludes>
                  <archive>
                    <addMavenDescriptor>false</addMavenDescriptor>
                    <manifest>
                      <classpathPrefix>../libs/</classpathPrefix>
                    </manifest>
                    <manifestEntries>
                      <Class-Path>../classpath/${project.build.finalName}.jar</Class-Path>
                    </manifestEntries>
                  </archive>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>image</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete dir="${image.files}"/>
                    <copy file="${project.build.directory}/${project.build.finalName}-image.jar"
                          tofile="${image.files}/opt/isopath/lib/${project.artifactId}.jar"/>
                    <copy file="${isopath.dist}/bin/${project.artifactId}" todir="${image.files}/opt/isopath/bin"/>
                    <copy file="${isopath.root}/LICENSE" todir="${image.files}/opt/isopath"/>
                    <copy file="${isopath.root}/containers/tool.sh" tofile="${image.files}/usr/local/bin/${project.artifactId}"/>
                    <copy file="${isopath.root}/containers/entrypoint.sh" tofile="${image.files}/opt/isopath/bin/entrypoint"/>
                    <unzip dest="${image.files}/opt/isopath">
                      <restrict>
                        <path refid="maven.runtime.classpath"/>
                        <name name="jlibdeflate-*.jar"/>
                      </restrict>
                      <patternset includes="native/linux-*/*"/>
                    </unzip>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.google.cloud.tools</groupId>
            <artifactId>jib-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>${image.goal}</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <from>
                <image>${image.base}</image>
              </from>
              <to>
                <image>${image.registry}/${project.artifactId}:${project.version}</image>
              </to>
              <containerizingMode>packaged</containerizingMode>
              <container>
                <appRoot>/opt/isopath</appRoot>
                <entrypoint>/opt/isopath/bin/entrypoint</entrypoint>
                <creationTime>${project.build.outputTimestamp}</creationTime>
                <environment>
                  <ISOPATH_TOOL>${project.artifactId}</ISOPATH_TOOL>
                </environment>
                <labels>
                  <org.opencontainers.image.title>${project.artifactId}</org.opencontainers.image.title>
                  <org.opencontainers.image.description>${project.description}</org.opencontainers.image.description>
                  <org.opencontainers.image.version>${project.version}</org.opencontainers.image.version>
                  <org.opencontainers.image.created>${project.build.outputTimestamp}</org.opencontainers.image.created>
                  <org.opencontainers.image.licenses>MIT</org.opencontainers.image.licenses>
                </labels>
              </container>
              <extraDirectories>
                <paths>${image.files}</paths>
                <permissions>
                  <permission>
                    <file>/**/bin/*</file>
                    <mode>755</mode>
                  </permission>
                </permissions>
              </extraDirectories>
              <outputPaths>
                <tar>${isopath.root}/target/images/${project.artifactId}.tar</tar>
                <digest>${isopath.root}/target/images/${project.artifactId}.digest</digest>
              </outputPaths>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
