package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Options;
import org.isopath.core.cli.Tool;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every tool promises on its command line. */
class ContractTest {
  private static final String TOOLS = "org.isopath.dist.Suite#tools";

  @Test
  void everyToolIsADependencyOfThisModuleAndHasAPage() throws IOException {
    try (Stream<Path> folders = Files.list(DataFiles.project("tools"))) {
      assertThat(folders.filter(folder -> Files.exists(folder.resolve("pom.xml"))))
          .map(folder -> folder.getFileName().toString())
          .containsExactlyInAnyOrderElementsOf(Suite.tools().stream().map(Suite::name).toList())
          .allSatisfy(name -> assertThat(DataFiles.project("docs/tools/" + name + ".md")).exists());
    }
  }

  @ParameterizedTest
  @MethodSource(TOOLS)
  void helpOpensWithASentenceAndAnExample(Tool tool) {
    String help = ToolRun.of(tool, "--help").succeeded().out();

    assertThat(help.substring(0, help.indexOf("Usage:")).strip()).matches("(?s)[A-Z].*\\.");
    assertThat(help.substring(0, help.indexOf("Options")))
        .contains(Suite.name(tool) + " --", "--prefix");
  }

  @ParameterizedTest
  @MethodSource(TOOLS)
  void isFoundByItsName(Tool tool) {
    assertThat(Dispatcher.tool(Suite.name(tool))).hasSameClassAs(tool);
  }

  @Test
  void helpShowsDefaultsAsTheyAreTyped() {
    assertThat(ToolRun.of(Dispatcher.tool("simulate-reads"), "--help").succeeded().out())
        .contains("Default: unstranded")
        .doesNotContain("Default: []");
  }

  @ParameterizedTest
  @MethodSource(TOOLS)
  void printsTheBareVersion(Tool tool) {
    assertThat(ToolRun.of(tool, "--version").succeeded().out())
        .isEqualTo(Launcher.version() + "\n");
  }

  @ParameterizedTest
  @MethodSource(TOOLS)
  void hasOnlyNamedAndDescribedOptions(Tool tool) {
    var command = Options.parser(tool).getCommandSpec();

    assertThat(command.positionalParameters()).isEmpty();
    assertThat(command.options())
        .allSatisfy(option -> assertThat(option.description()).isNotEmpty());
    ToolRun.of(tool).refusedUsage("--prefix");
  }
}
