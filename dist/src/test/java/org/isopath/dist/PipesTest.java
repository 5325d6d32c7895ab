package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A tool that opened a named pipe twice would wait for ever. */
@Faults
@DisabledOnOs(OS.WINDOWS)
class PipesTest {
  /** The tools and kinds of file that docs/faults.md lists as read more than once. */
  private static final String NEEDS_A_FILE =
      "splice-report (?!samples).*|brie-features scores.bw"
          + "|find-outliers (cohort|patient).tsv"
          + "|(test-pairadise|test-rmatsiso|dice-fit) .*(paths.tsv.gz|alleles.tsv.gz|fraglen.json)";

  @TempDir Path folder;

  /** Each kind of input of each tool, once. */
  static Stream<Arguments> inputs() {
    Set<String> seen = new HashSet<>();
    return Study.steps().stream()
        .flatMap(
            step ->
                step.inputs().stream()
                    .filter(input -> !input.endsWith(".IsoMatrix")) // Named twice in its step.
                    .filter(input -> seen.add(step.tool() + input.replaceAll("\\d", "")))
                    .map(input -> Arguments.of(step, input)));
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void aPipeGivesTheResultOfItsFileOrIsRefusedAsOne(Step step, String input) throws Exception {
    ToolRun run = runWithPipe(step, input);

    if ((step.tool() + " " + input).matches(NEEDS_A_FILE)) {
      run.refusedInput(input, "not a pipe");
    } else {
      run.succeeded();
      Study.assertSameResults(folder, input);
    }
  }

  private ToolRun runWithPipe(Step step, String input) throws IOException, InterruptedException {
    Path pipe = folder.resolve(input);
    Files.createDirectories(pipe.getParent());
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer =
        new ProcessBuilder("cp", Study.FOLDER.resolve(input).toString(), pipe.toString()).start();
    try {
      return step.run(folder);
    } finally {
      writer.destroy();
    }
  }
}
