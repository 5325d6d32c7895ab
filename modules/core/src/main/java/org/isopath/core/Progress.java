package org.isopath.core;

import java.util.concurrent.TimeUnit;

/** Progress of long work: a bar on a terminal, a line now and then in a log. Thread-safe. */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 30;

  private final Log log;
  private final String work;
  private final long total;
  private final long interval;
  private long done;
  private long lastShown = System.nanoTime();

  Progress(Log log, String work, long total) {
    this.log = log;
    this.work = work;
    this.total = total;
    this.interval = TimeUnit.MILLISECONDS.toNanos(log.isTerminal() ? 250 : 15_000);
  }

  /** Records that {@code steps} more steps are done. */
  public synchronized void advance(long steps) {
    done += steps;
    long now = System.nanoTime();
    if (now - lastShown < interval) {
      return;
    }
    lastShown = now;
    double share = total > 0 ? Math.min(1, (double) done / total) : 0;
    String amount = total > 0 ? Math.round(100 * share) + "%" : Numbers.grouped(done);
    if (!log.isTerminal()) {
      log.note(work + ": " + amount);
    } else if (total > 0) {
      int filled = (int) (share * BAR_WIDTH);
      log.redraw(work + " [" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + amount);
    } else {
      log.redraw(work + ": " + amount);
    }
  }

  @Override
  public void close() {
    if (log.isTerminal()) {
      log.redraw("");
    }
  }
}
