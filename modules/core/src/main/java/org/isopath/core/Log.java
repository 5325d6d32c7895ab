package org.isopath.core;

import java.io.PrintWriter;
import java.io.Writer;

/** The notes, warnings and progress of one run of a tool. Safe to use from several threads. */
public final class Log {
  private static final String CLEAR_LINE = "\r\u001b[K";

  private final String tool;
  private final PrintWriter out;
  private final boolean terminal;
  private final boolean quiet;

  /**
   * Makes a log.
   *
   * @param terminal whether {@code out} is a terminal, where progress redraws one line
   * @param quiet whether to leave out notes and progress
   */
  public Log(String tool, PrintWriter out, boolean terminal, boolean quiet) {
    this.tool = tool;
    this.out = out;
    this.terminal = terminal;
    this.quiet = quiet;
  }

  /** A log that discards everything. */
  public static Log silent() {
    return new Log("", new PrintWriter(Writer.nullWriter()), false, true);
  }

  /** Reports what was found or decided. */
  public void note(String message) {
    if (!quiet) {
      line(message);
    }
  }

  /** Reports something that may make the result wrong or weak. */
  public void warn(String message) {
    line("warning: " + message);
  }

  /** Reports why the run failed. */
  public void error(String message) {
    line("error: " + message);
  }

  /** Starts to report on long work of {@code total} steps, or of unknown size if that is 0. */
  public Progress progress(String work, long total) {
    return new Progress(this, work, total);
  }

  boolean isTerminal() {
    return terminal;
  }

  synchronized void redraw(String status) {
    if (!quiet) {
      out.print(CLEAR_LINE + status);
      out.flush();
    }
  }

  private synchronized void line(String message) {
    // Messages quote users' files, which must not add lines or steer the terminal.
    out.print((terminal ? CLEAR_LINE : "") + tool + ": " + message.replaceAll("\\p{Cntrl}+", " "));
    out.print('\n');
    out.flush();
  }
}
