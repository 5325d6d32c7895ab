package org.isopath.core.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a {@link Tool}, and turns whatever goes wrong into one line and an exit status. */
public final class Launcher {
  private static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;

  private Launcher() {}

  /** Runs {@code tool} as this process, and ends the process. */
  public static void launch(Tool tool, String... args) {
    Locale.setDefault(Locale.ROOT);
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    System.exit(run(tool, args, out, err, stderrIsTerminal()));
  }

  /** Runs {@code tool} inside this process, and returns its exit status. */
  public static int run(Tool tool, String[] args, PrintWriter out, PrintWriter err) {
    return run(tool, args, out, err, false);
  }

  private static int run(
      Tool tool, String[] args, PrintWriter out, PrintWriter err, boolean terminal) {
    if (args.length == 1 && args[0].equals("--version")) {
      // Workflows run --version in every task, so it is answered without the slow parser.
      return print(version() + "\n", out);
    }
    CommandLine parser = Options.parser(tool);
    String name = parser.getCommandName();
    try {
      parser.parseArgs(args);
    } catch (ParameterException e) {
      tool.log(name, err, false).error(describe(e) + "; see " + name + " --help");
      return BAD_USAGE;
    }
    if (tool.wantsHelp() || tool.wantsVersion()) {
      return print(
          tool.wantsHelp() ? Options.describe(parser).getUsageMessage() : version() + "\n", out);
    }
    Log log = tool.log(name, err, terminal);
    try {
      tool.run(log);
      return 0;
    } catch (RuntimeException | Error e) {
      log.error(describe(e));
      if (tool.wantsStackTrace()) {
        e.printStackTrace(err);
        err.flush();
      }
      return e instanceof UsageException ? BAD_USAGE : BAD_INPUT;
    }
  }

  /** The version of the suite. */
  public static String version() {
    try (InputStream in = Launcher.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int print(String text, PrintWriter out) {
    out.print(text);
    out.flush();
    return 0;
  }

  private static String describe(Throwable failure) {
    if (failure instanceof UnmatchedArgumentException unmatched) {
      List<String> similar = unmatched.getSuggestions();
      return failure.getMessage()
          + (similar.isEmpty() ? "" : " (did you mean " + String.join(" or ", similar) + "?)");
    }
    if (failure instanceof InputException
        || failure instanceof UsageException
        || failure instanceof ParameterException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof InvalidPathException name) {
      return Words.quoted(name.getInput())
          + " cannot be the name of a file here; mend it, or set LC_ALL=C.UTF-8";
    }
    if (isOutOfMemory(failure)) {
      return "out of memory at "
          + Numbers.grouped(Runtime.getRuntime().maxMemory() >> 20)
          + " MB; give the job more, or set ISOPATH_JAVA_OPTS=-Xmx<size>";
    }
    return "internal fault (" + failure + "); please report it with the output of --verbose";
  }

  /** The error of another thread arrives as the cause of an exception. */
  private static boolean isOutOfMemory(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof OutOfMemoryError || isOutOfMemory(failure.getCause()));
  }

  private static boolean stderrIsTerminal() {
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }
}
