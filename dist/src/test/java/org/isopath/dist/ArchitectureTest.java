package org.isopath.dist;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.testkit.DataFiles;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of("core", "stats", "graph", "counts", "scan", "model", "cohort", "testkit", "tools");

  @Test
  void aLibraryUsesOnlyThoseBeforeIt() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(layer, layer + 1).stream()))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.stream().skip(layer + 1L)))
          .check(Suite.CLASSES);
    }
  }

  @Test
  void everyClassBelongsToALayer() {
    classes()
        .should()
        .resideInAnyPackage(packages(Stream.concat(LAYERS.stream(), Stream.of("dist"))))
        .check(Suite.CLASSES);
  }

  /** A public class elsewhere must be kept for ever, so adding one to the list is a decision. */
  @Test
  void aNewPublicClassOfALibraryIsInternal() throws IOException {
    List<String> offered =
        Files.readAllLines(DataFiles.project("dist/src/test/resources/released/classes.txt"));
    classes()
        .that()
        .arePublic()
        .and()
        .areTopLevelClasses()
        .and()
        .resideOutsideOfPackages("..internal..", "org.isopath.tools..", "org.isopath.testkit..")
        .should(be(describe("listed in classes.txt", type -> offered.contains(type.getName()))))
        .check(Suite.CLASSES);
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    for (String top : List.of("modules", "tools", "dist/src")) {
      try (Stream<Path> sources =
          Files.find(
              DataFiles.project(top),
              Integer.MAX_VALUE,
              (file, attributes) -> file.toString().matches(".*/src/main/java/.*\\.java"))) {
        assertThat(sources.map(source -> source.resolveSibling("package-info.java")).distinct())
            .isNotEmpty()
            .allSatisfy(info -> assertThat(info).content().startsWith("/**"));
      }
    }
  }

  @Test
  void aToolNeverUsesAnother() {
    slices()
        .matching("org.isopath.tools.(*)..")
        .should()
        .notDependOnEachOther()
        .check(Suite.CLASSES);
  }

  @Test
  void statsKnowsNoFiles() {
    noClasses()
        .that()
        .resideInAPackage("org.isopath.stats..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio..", "org.isopath.core..")
        .check(Suite.CLASSES);
  }

  @Test
  void onlyScanReadsAlignmentsAndVariants() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.isopath.scan..", "org.isopath.testkit..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("htsjdk..")
        .check(Suite.CLASSES);
  }

  @Test
  void aCommandClassDoesNoMathematics() {
    noClasses()
        .that()
        .areAssignableTo(Tool.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.commons.math3..")
        .orShould()
        .callMethod(Math.class, "log", double.class)
        .orShould()
        .callMethod(Math.class, "exp", double.class)
        .check(Suite.CLASSES);
  }

  @Test
  void aToolShowsOnlyItsCommandClass() {
    classes()
        .that()
        .resideInAPackage("org.isopath.tools..")
        .and()
        .resideOutsideOfPackage("..internal..")
        .and()
        .areTopLevelClasses()
        .and()
        .arePublic()
        .should()
        .beAssignableTo(Tool.class)
        .check(Suite.CLASSES);
  }

  @Test
  void onlyTheLauncherPrintsAndExits() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Launcher.class)
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(Suite.CLASSES);
  }

  private static String[] packages(Stream<String> layers) {
    return layers.map(layer -> "org.isopath." + layer + "..").toArray(String[]::new);
  }
}
