package org.isopath.core.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.io.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/**
 * The base of every command class. A subclass carries {@code @Command(name, header, description)}
 * with one sentence as the header and a worked example as the description, declares its options,
 * checks them in {@link #validate} and works in {@link #execute}. {@link Launcher} runs it.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    showDefaultValues = true,
    usageHelpWidth = 100,
    synopsisHeading = "%nUsage: ",
    descriptionHeading = "%n",
    optionListHeading = "%nOptions (* is required):%n",
    requiredOptionMarker = '*')
public abstract class Tool {
  private static final int MAX_THREADS = 1024;
  private static final int AFTER_OWN_OPTIONS = 1000;

  @Option(
      names = "--prefix",
      required = true,
      paramLabel = "P",
      order = AFTER_OWN_OPTIONS,
      description = "Outputs are named P.<kind>. Missing folders are made.")
  private String prefix;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = AFTER_OWN_OPTIONS + 1,
      showDefaultValue = Visibility.NEVER,
      description = "Threads to use; by default one per core. The output does not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = AFTER_OWN_OPTIONS + 2,
      description = "Seed of the random numbers, where any are used.")
  private long seed = 1;

  @Option(
      names = "--quiet",
      order = AFTER_OWN_OPTIONS + 3,
      description = "Print only warnings and errors.")
  private boolean quiet;

  @Option(
      names = "--verbose",
      order = AFTER_OWN_OPTIONS + 4,
      description = "Print a stack trace with an error.")
  private boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = AFTER_OWN_OPTIONS + 5,
      description = "Print this help.")
  private boolean help;

  @Option(
      names = "--version",
      versionHelp = true,
      order = AFTER_OWN_OPTIONS + 6,
      description = "Print the version.")
  private boolean version;

  /** Checks the options before any file is touched, throwing {@link UsageException}. */
  protected void validate() {}

  /** Reads, calls and writes. */
  protected abstract void execute(Context context);

  /** The kinds of output that only some runs write, and that an earlier run so may have left. */
  protected List<String> optionalKinds() {
    return List.of();
  }

  final void run(Log log) {
    UsageException.requireRange("--threads", threads, 1, MAX_THREADS);
    validate();
    try (Outputs outputs = new Outputs(prefix)) {
      execute(new Context(outputs, log, new Parallel(threads), seed));
      List<Path> stale = outputs.stale(optionalKinds());
      log.note("wrote " + String.join(", ", outputs.commit()));
      if (!stale.isEmpty()) {
        log.warn(
            "left from an earlier run, and not written by this one: %s; delete what is out of date"
                .formatted(Words.some(stale)));
      }
    }
  }

  final Log log(String name, PrintWriter err, boolean terminal) {
    return new Log(name, err, terminal, quiet);
  }

  final boolean wantsHelp() {
    return help;
  }

  final boolean wantsVersion() {
    return version;
  }

  final boolean wantsStackTrace() {
    return verbose;
  }
}
