package org.isopath.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Runs independent tasks on a fixed number of threads, with results in the order of the tasks. */
public final class Parallel {
  private record Failure(int task, Throwable cause) {}

  private final int threads;

  public Parallel(int threads) {
    this.threads = threads;
  }

  public int threads() {
    return threads;
  }

  /** Applies {@code task} to each item. */
  public <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> task) {
    return map(items.size(), index -> task.apply(items.get(index)));
  }

  /** Applies {@code task} to 0, 1, ... {@code count - 1}. */
  public <R> List<R> map(int count, IntFunction<? extends R> task) {
    AtomicReferenceArray<R> slots = new AtomicReferenceArray<>(count);
    forEach(count, index -> slots.set(index, task.apply(index)));
    List<R> results = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      results.add(slots.get(index));
    }
    return results;
  }

  /** As {@link #map(int, IntFunction)}, showing the progress of {@code work} in {@code log}. */
  public <R> List<R> map(Log log, String work, int count, IntFunction<? extends R> task) {
    try (Progress progress = log.progress(work, count)) {
      return map(
          count,
          index -> {
            R result = task.apply(index);
            progress.advance(1);
            return result;
          });
    }
  }

  /** Returns the result of {@code task}, and meanwhile runs {@code other}. */
  public <R> R beside(Supplier<R> task, Runnable other) {
    List<R> result = new ArrayList<>();
    run(() -> result.add(task.get()), other);
    return result.get(0);
  }

  /** Runs each task once. */
  public void run(Runnable... tasks) {
    forEach(tasks.length, index -> tasks[index].run());
  }

  /**
   * Runs {@code task} on 0, 1, ... {@code count - 1}. If tasks fail, the failure of the first of
   * them is thrown, so that the error does not depend on the number of threads.
   */
  public void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Failure> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          int index;
          while (failure.get() == null && (index = next.getAndIncrement()) < count) {
            try {
              task.accept(index);
            } catch (RuntimeException | Error e) {
              failure.accumulateAndGet(
                  new Failure(index, e), (a, b) -> a == null || b.task() < a.task() ? b : a);
            }
          }
        };
    List<Thread> helpers = new ArrayList<>();
    while (helpers.size() < Math.min(threads, count) - 1) {
      Thread helper = new Thread(worker, "isopath-worker");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    worker.run();
    helpers.forEach(Parallel::join);
    Failure failed = failure.get();
    if (failed != null) {
      if (failed.cause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failed.cause();
    }
  }

  private static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for a worker", e);
    }
  }
}
