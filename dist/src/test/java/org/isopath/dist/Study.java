package org.isopath.dist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isopath.core.io.Inputs;
import org.isopath.testkit.DataFiles;

/**
 * A tiny analysis with every tool and every kind of input. It is run once, on one thread, and the
 * tests of faults then repeat its steps with one thing changed.
 */
final class Study {
  /** The inputs and all results, which stay there for {@code .ci/checks/faults.sh}. */
  static final Path FOLDER =
      Path.of(System.getProperty("isopath.study", DataFiles.project("dist/target/study") + ""))
          .toAbsolutePath();

  private static final Path INPUTS = DataFiles.project("dist/src/test/resources/study");
  private static final List<String> FROM_TEST_DATA = List.of("genes.gtf", "genome.fa");
  private static List<Step> steps;

  private Study() {}

  /** The steps in their order, all of which have been run. */
  static synchronized List<Step> steps() {
    if (steps == null) {
      try {
        steps = run();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return steps;
  }

  /** The step of a prefix and a tool, such as {@code s1 quantify}. */
  static Step step(String name) {
    return steps().stream().filter(step -> step.toString().equals(name)).findFirst().orElseThrow();
  }

  static boolean isInput(String name) {
    return FROM_TEST_DATA.contains(name) || Files.exists(INPUTS.resolve(name));
  }

  /** The content of an input or a result, inflated. */
  static byte[] content(String name) throws IOException {
    steps();
    try (InputStream in = Inputs.open(FOLDER.resolve(name))) {
      return in.readAllBytes();
    }
  }

  static String text(String name) throws IOException {
    return new String(content(name), UTF_8);
  }

  /**
   * Asserts that {@code folder} has results beside {@code input}, with the bytes of the study's.
   */
  static void assertSameResults(Path folder, String input) throws IOException {
    Map<String, String> results = files(folder);
    results.remove(input);
    assertThat(results).isNotEmpty();
    results.forEach(
        (name, bytes) ->
            assertThat(FOLDER.resolve(name)).content(ISO_8859_1).as(name).isEqualTo(bytes));
  }

  /** The bytes of each file below {@code folder}, by its relative path. */
  static SortedMap<String, String> files(Path folder) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return files;
  }

  /** Makes {@code folder} anew, with nothing in it. */
  static Path emptied(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(Files.createDirectories(folder))) {
      all.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    return Files.createDirectories(folder);
  }

  private static List<Step> run() throws IOException {
    emptied(FOLDER);
    for (String name : files(INPUTS).keySet()) {
      Files.copy(INPUTS.resolve(name), FOLDER.resolve(name));
    }
    for (String name : FROM_TEST_DATA) {
      Files.copy(DataFiles.project("test-data/" + name), FOLDER.resolve(name));
    }
    List<Step> all =
        Files.readAllLines(FOLDER.resolve("commands.txt")).stream().map(Step::parse).toList();
    all.forEach(step -> step.run(FOLDER, "--threads", 1).succeeded());
    return all;
  }
}
