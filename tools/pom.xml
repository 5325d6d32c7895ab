<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isopath</groupId>
    <artifactId>isopath</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>isopath-tools</artifactId>
  <packaging>pom</packaging>
  <description>The parent of every executable. A tool sets the property tool.class.</description>

  <modules>
    <module>merge-samples</module>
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
    <module>test-pairadise</module>
    <module>quantify</module>
    <module>splice-report</module>
    <module>test-rmatsiso</module>
  </modules>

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
                          tofile="${isopath.dist}/lib/${project.artifactId}.jar" overwrite="true"/>
                    <copy file="${isopath.root}/tools/launcher.sh"
                          tofile="${isopath.dist}/bin/${project.artifactId}" overwrite="true"/>
                    <chmod file="${isopath.dist}/bin/${project.artifactId}" perm="755"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
