package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.isopath.core.cli.Options;
import org.isopath.core.cli.Tool;
import org.isopath.testkit.DataFiles;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What scripts use of the release still exists. The lists in {@code resources/released} describe
 * that release, and change only when another is made.
 */
class ReleasedInterfaceTest {
  @Test
  void everyOptionStillTakesItsValues() throws IOException {
    assertThat(released("options.txt")).isSubsetOf(acceptedOptions());
  }

  @Test
  void noOptionOfAReleasedToolHasBecomeRequired() throws IOException {
    List<String> tools =
        released("options.txt").stream().map(line -> line.split(" ", 2)[0]).toList();

    assertThat(requiredOptions())
        .filteredOn(line -> tools.contains(line.split(" ", 2)[0]))
        .isSubsetOf(released("required.txt"));
  }

  @Test
  void everyTableStillStartsWithItsColumns() throws IOException {
    List<String> headers = headers();

    assertThat(released("columns.txt"))
        .filteredOn(old -> headers.stream().noneMatch(now -> (now + " ").startsWith(old + " ")))
        .as("released tables whose columns are gone or have moved")
        .isEmpty();
  }

  @Test
  void everyPipelineParameterStillExists() throws IOException {
    List<String> names = new ArrayList<>();
    new ObjectMapper()
        .readTree(DataFiles.project("nf/nextflow_schema.json").toFile())
        .findValues("properties")
        .forEach(section -> section.fieldNames().forEachRemaining(names::add));

    assertThat(released("parameters.txt")).isSubsetOf(names);
  }

  /** A line for each way to give an option, such as {@code quantify --model casper}. */
  private static List<String> acceptedOptions() {
    List<String> lines = new ArrayList<>();
    for (Tool tool : Suite.tools()) {
      for (OptionSpec option : Options.describe(Options.parser(tool)).getCommandSpec().options()) {
        for (String name : option.names()) {
          values(option)
              .forEach(value -> lines.add((Suite.name(tool) + " " + name + " " + value).strip()));
        }
      }
    }
    return lines;
  }

  private static List<String> values(OptionSpec option) {
    List<String> values = new ArrayList<>();
    if (option.arity().min() == 0) {
      values.add("");
    }
    if (option.completionCandidates() != null) {
      option.completionCandidates().forEach(values::add);
    } else if (option.arity().max() > 0) {
      values.add("VALUE");
    }
    if (option.arity().max() > 1) {
      values.add("VALUE VALUE");
    }
    if (!option.splitRegex().isEmpty()) {
      values.add("VALUE" + option.splitRegex() + "VALUE");
    }
    return values;
  }

  private static List<String> requiredOptions() {
    return Suite.tools().stream()
        .flatMap(
            tool ->
                Options.parser(tool).getCommandSpec().options().stream()
                    .filter(OptionSpec::required)
                    .map(option -> Suite.name(tool) + " " + option.longestName()))
        .toList();
  }

  private static List<String> headers() {
    return Suite.tables().stream()
        .map(table -> table.kind() + " " + String.join(" ", table.header()))
        .toList();
  }

  private static List<String> released(String name) throws IOException {
    List<String> lines =
        Files.readAllLines(DataFiles.project("dist/src/test/resources/released/" + name));
    assertThat(lines).isNotEmpty();
    return lines;
  }
}
