package org.isopath.core.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

class LauncherTest {
  enum Ending {
    WELL,
    BAD_INPUT,
    FULL_DISK,
    BUG,
    MISSING_CLASS,
    WORKER_OUT_OF_MEMORY,
    SIGNAL
  }

  @Command(name = "demo", header = "Writes a file and a folder.")
  static final class Demo extends Tool {
    @Option(names = "--ending")
    Ending ending = Ending.WELL;

    @Option(names = "--value")
    double value;

    @Override
    protected void execute(Context context) {
      context.outputs().get("txt").writeText("value " + value);
      context.outputs().get("folder").resolve("file" + value).writeText("");
      switch (ending) {
        case WELL -> {}
        case BAD_INPUT -> throw InputException.at(Path.of("in.tsv"), 3, "two\nlines");
        case FULL_DISK ->
            context
                .outputs()
                .get("big")
                .write(
                    out -> {
                      throw new IOException("No space left on device");
                    });
        case BUG -> throw new IllegalStateException("oops");
        case MISSING_CLASS -> throw new NoClassDefFoundError("lost");
        case WORKER_OUT_OF_MEMORY -> throw new IllegalStateException(new OutOfMemoryError());
        case SIGNAL -> {
          context.outputs().close(); // As the shutdown hook does, while the tool goes on.
          context.outputs().get("folder").resolve("late").writeText("");
        }
      }
    }

    @Override
    protected List<String> optionalKinds() {
      return List.of("txt", "extra", "never");
    }
  }

  @TempDir Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void makesFoldersAndReplacesEarlierResultsWhole() throws IOException {
    assertThat(run("--value", "1")).isZero();
    assertThat(run("--value", "2")).isZero();

    assertThat(files()).containsExactly("new", "new/p.folder", "new/p.folder/file2.0", "new/p.txt");
    assertThat(folder.resolve("new/p.txt")).hasContent("value 2.0");
  }

  @ParameterizedTest
  @CsvSource({
    "bad-input, 'in.tsv, line 3: two lines'",
    "full-disk, the disk is full",
    "bug, oops",
    "missing-class, lost",
    "worker-out-of-memory, out of memory",
    "signal, stopped"
  })
  void failsWithOneLineAndLeavesNothing(String ending, String message) throws IOException {
    assertThat(run("--ending", ending)).isEqualTo(1);

    assertThat(err.toString()).startsWith("demo: error: ").contains(message).hasLineCount(1);
    assertThat(files()).isEmpty();
  }

  @Test
  void warnsOfAnOutputThatOnlyAnEarlierRunWrote() throws IOException {
    run("--quiet");
    Files.writeString(folder.resolve("new/p.extra"), "");
    run("--quiet");

    assertThat(err.toString())
        .contains("earlier run", "p.extra; ")
        .doesNotContain("p.txt")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"bad-input", "signal"})
  void keepsTheEarlierResultWhenARunFails(String ending) throws IOException {
    run("--value", "1");
    run("--value", "2", "--ending", ending);

    assertThat(files()).containsExactly("new", "new/p.folder", "new/p.folder/file1.0", "new/p.txt");
    assertThat(folder.resolve("new/p.txt")).hasContent("value 1.0");
  }

  @Test
  void printsAStackTraceOnRequest() {
    run("--ending", "bug", "--verbose");

    assertThat(err.toString()).contains("\tat org.isopath");
  }

  @ParameterizedTest
  @CsvSource({
    "--valeu, 1, --value",
    "--value, NaN, finite",
    "--ending, x, 'well, bad-input'",
    "--threads, 0, --threads"
  })
  void refusesBadOptionsWithStatusTwo(String option, String value, String message) {
    assertThat(run(option, value)).isEqualTo(2);
    assertThat(err.toString()).contains(message).hasLineCount(1);
  }

  @Test
  void printsTheBareVersion() {
    assertThat(run("--version")).isZero();
    assertThat(out.toString()).matches("\\d+\\.\\d+\\.\\d+\n");
  }

  private int run(String... args) {
    String[] all =
        Stream.concat(Stream.of("--prefix", folder.resolve("new/p").toString()), Stream.of(args))
            .toArray(String[]::new);
    return Launcher.run(new Demo(), all, new PrintWriter(out), new PrintWriter(err));
  }

  private String[] files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.skip(1)
          .map(file -> folder.relativize(file).toString())
          .sorted()
          .toArray(String[]::new);
    }
  }
}
