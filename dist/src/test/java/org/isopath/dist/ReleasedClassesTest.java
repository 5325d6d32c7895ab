package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs written against the public classes of the release still link and compile. */
class ReleasedClassesTest {
  @Test
  void japicmpFindsNoIncompatibleChange(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(
        Release.isInHistory(), "this copy has no git history with the commit " + Release.COMMIT);
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);

    List<JApiClass> classes =
        new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(Release.jar(folder).toFile(), "released"),
                new JApiCmpArchive(currentJar(folder).toFile(), "current"));

    List<JApiClass> released = classes.stream().filter(ReleasedClassesTest::wasPublic).toList();
    assertThat(released).isNotEmpty();
    assertThat(released.stream().flatMap(ReleasedClassesTest::breaks))
        .as("changes that break a released class; keep its old form, deprecated")
        .isEmpty();
  }

  /** A public class inside one that is not public cannot be named from outside. */
  private static boolean wasPublic(JApiClass type) {
    return type.getOldClass().filter(Release::isVisible).isPresent();
  }

  private static Stream<String> breaks(JApiClass type) {
    String name = type.getFullyQualifiedName();
    return Stream.of(
            breaks(name, type),
            breaks(name + " superclass", type.getSuperclass()),
            type.getInterfaces().stream()
                .flatMap(part -> breaks(name + " as " + part.getFullyQualifiedName(), part)),
            // japicmp also reports a changed constructor that was never visible.
            type.getConstructors().stream()
                .filter(
                    part ->
                        part.getOldConstructor()
                            .filter(
                                old ->
                                    (old.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED))
                                        != 0)
                            .isPresent())
                .flatMap(part -> breaks(name + " constructor", part)),
            type.getMethods().stream()
                .flatMap(part -> breaks(name + "." + part.getName() + "()", part)),
            type.getFields().stream().flatMap(part -> breaks(name + "." + part.getName(), part)))
        .flatMap(lines -> lines);
  }

  private static Stream<String> breaks(String name, JApiCompatibility part) {
    return part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .map(change -> "\n" + name + ": " + change.getType());
  }

  private static Path currentJar(Path folder) throws IOException {
    Path jar = folder.resolve("current.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (JavaClass type : Suite.CLASSES) {
        out.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
        try (InputStream in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
          in.transferTo(out);
        }
      }
    }
    return jar;
  }
}
