package org.isopath.scan.bam;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.isopath.core.Log;
import org.jspecify.annotations.Nullable;

/**
 * Inflates a BGZF stream ahead of its reader. The reader is one of the threads: while its next
 * chunk is not ready it inflates others, so no core waits and none is oversubscribed.
 */
final class BgzfChunks implements Closeable {
  /** One reader cannot use the output of more. */
  private static final int MAX_THREADS = 8;

  /** Enough to bridge the time for which a compiler thread takes a worker's core. */
  private static final int CHUNKS_PER_THREAD = 16;

  private final InputStream in;
  private final Supplier<BlockInflater> inflaters;
  private final int lookAhead;
  private final @Nullable ExecutorService workers;
  private final List<Chunk> all = new ArrayList<>();
  private final Deque<Chunk> idle = new ArrayDeque<>();
  private final Deque<FutureTask<Chunk>> pending = new ArrayDeque<>();
  private @Nullable Chunk lent;
  private boolean exhausted;
  private boolean sawEndMarker;

  BgzfChunks(InputStream in, int threads, Log log) {
    this(in, threads, BlockInflater.fastest(log));
  }

  BgzfChunks(InputStream in, int threads, Supplier<BlockInflater> inflaters) {
    int used = Math.min(threads, MAX_THREADS);
    this.in = in;
    this.inflaters = inflaters;
    this.lookAhead = used == 1 ? 1 : CHUNKS_PER_THREAD * used;
    this.workers = used == 1 ? null : Executors.newFixedThreadPool(used - 1, BgzfChunks::daemon);
  }

  /** The next inflated chunk, valid until the next call; null at the end of a whole file. */
  @Nullable Chunk next() throws IOException {
    if (lent != null) {
      idle.add(lent);
    }
    // Chunks are queued several at a time, since waking a worker for each costs the reader time.
    if (pending.size() <= lookAhead * 3 / 4) {
      readAhead();
    }
    FutureTask<Chunk> head = pending.peek();
    if (head == null) {
      if (!sawEndMarker) {
        throw new EOFException();
      }
      lent = null;
      return null;
    }
    for (FutureTask<Chunk> task : pending) {
      if (head.isDone()) {
        break;
      }
      task.run(); // Does nothing if a worker has started it.
    }
    lent = result(pending.remove());
    return lent;
  }

  @Override
  public void close() throws IOException {
    try (in) {
      // The inflaters hold native memory, which must outlive the workers.
      if (workers != null) {
        workers.shutdown();
      }
      if (workers == null || workers.awaitTermination(1, TimeUnit.MINUTES)) {
        all.forEach(Chunk::close);
      }
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private void readAhead() throws IOException {
    while (!exhausted && pending.size() < lookAhead) {
      if (idle.isEmpty()) {
        idle.add(new Chunk(inflaters.get()));
        all.add(idle.element());
      }
      Chunk chunk = idle.remove();
      exhausted = !chunk.read(in);
      if (!exhausted) {
        sawEndMarker = chunk.endsWithMarker();
        FutureTask<Chunk> task = new FutureTask<>(chunk::inflate);
        pending.add(task);
        if (workers != null) {
          workers.execute(task);
        }
      }
    }
  }

  private static Chunk result(FutureTask<Chunk> task) throws IOException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("interrupted");
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "isopath-inflater");
    thread.setDaemon(true);
    return thread;
  }
}
