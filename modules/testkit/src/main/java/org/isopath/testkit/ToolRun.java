package org.isopath.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;

/** What a user would see of one run of a tool. */
public record ToolRun(int status, String out, String err) {
  /** Runs {@code tool} in this process. An argument is any value, or a collection of values. */
  public static ToolRun of(Tool tool, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Arrays.stream(args)
            .flatMap(arg -> arg instanceof Collection<?> many ? many.stream() : Stream.of(arg))
            .map(String::valueOf)
            .toArray(String[]::new);
    int status = Launcher.run(tool, words, new PrintWriter(out), new PrintWriter(err));
    return new ToolRun(status, out.toString(), err.toString());
  }

  /** Asserts that the run succeeded. */
  public ToolRun succeeded() {
    assertThat(status).as("exit status, after:%n%s", err).isZero();
    return this;
  }

  /** Asserts that the input was refused with one error line that holds all of {@code words}. */
  public void refusedInput(String... words) {
    refused(1, words);
  }

  /** Asserts that the options were refused with one error line that holds all of {@code words}. */
  public void refusedUsage(String... words) {
    refused(2, words);
  }

  private void refused(int expected, String... words) {
    assertThat(status).as("exit status, after:%n%s", err).isEqualTo(expected);
    List<String> errors = err.lines().dropWhile(line -> !line.contains(": error: ")).toList();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).contains(words).doesNotContain("internal fault");
  }
}
