package org.isopath.cohort.internal.input;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Progress;

/**
 * A cohort that arrives sample by sample and is read module by module. It is kept in a temporary
 * file, because the classes of hundreds of samples do not fit in memory.
 */
public final class SpilledCohort implements Cohort {
  private final List<Unit> units;
  private final Path file;
  private final FileChannel channel;

  /**
   * One sample's part of the file.
   *
   * @param offsets from {@code start} to each module, and then to the end of the last
   */
  private record Part(long start, int[] offsets) {}

  private final List<Part> parts = new ArrayList<>();
  private long size;

  private SpilledCohort(List<Unit> units) {
    this.units = units;
    try {
      file = Files.createTempFile("isopath-", ".fragments");
      channel = FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw cannotSpill(e);
    }
  }

  /**
   * Gathers a cohort.
   *
   * @param load gives a sample's fragments in each module
   */
  public static SpilledCohort gather(
      List<Unit> units, int samples, IntFunction<List<Fragments>> load, Log log) {
    SpilledCohort cohort = new SpilledCohort(units);
    try (Progress progress = log.progress("reading samples", samples)) {
      for (int sample = 0; sample < samples; sample++) {
        cohort.append(load.apply(sample));
        progress.advance(1);
      }
      return cohort;
    } catch (RuntimeException e) {
      cohort.close();
      throw e;
    }
  }

  @Override
  public List<Unit> units() {
    return units;
  }

  @Override
  public List<Fragments> fragments(int unit) {
    int isoforms = units.get(unit).isoformIds().size();
    return parts.stream().map(part -> decode(read(part, unit), isoforms)).toList();
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw InputException.cannotWrite(file, e);
    }
  }

  private void append(List<Fragments> modules) {
    int[] offsets = new int[modules.size() + 1];
    for (int unit = 0; unit < modules.size(); unit++) {
      Fragments module = modules.get(unit);
      long numbers = module.isoforms() + module.counts().length * (module.isoforms() + 1L);
      offsets[unit + 1] = Math.toIntExact(offsets[unit] + numbers * Float.BYTES);
    }
    parts.add(new Part(size, offsets));
    ByteBuffer buffer = ByteBuffer.allocate(offsets[modules.size()]);
    modules.forEach(module -> encode(module, buffer));
    buffer.flip();
    try {
      while (buffer.hasRemaining()) {
        size += channel.write(buffer, size);
      }
    } catch (IOException e) {
      throw cannotSpill(e);
    }
  }

  private ByteBuffer read(Part part, int unit) {
    long start = part.start() + part.offsets()[unit];
    ByteBuffer buffer = ByteBuffer.allocate(part.offsets()[unit + 1] - part.offsets()[unit]);
    try {
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, start + buffer.position()) < 0) {
          throw new EOFException();
        }
      }
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
    return buffer.flip();
  }

  private static void encode(Fragments fragments, ByteBuffer buffer) {
    put(buffer, fragments.lengths());
    put(buffer, fragments.counts());
    for (double[] weights : fragments.weights()) {
      put(buffer, weights);
    }
  }

  private static Fragments decode(ByteBuffer buffer, int isoforms) {
    double[] lengths = take(buffer, isoforms);
    double[] counts = take(buffer, buffer.remaining() / Float.BYTES / (isoforms + 1));
    double[][] weights = new double[counts.length][];
    Arrays.setAll(weights, c -> take(buffer, isoforms));
    return Fragments.seen(counts, weights, lengths);
  }

  private static void put(ByteBuffer buffer, double[] values) {
    for (double value : values) {
      buffer.putFloat((float) value);
    }
  }

  private static double[] take(ByteBuffer buffer, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> buffer.getFloat());
    return values;
  }

  private static InputException cannotSpill(IOException cause) {
    return new InputException(
        "cannot write a temporary file in %s (%s); name another folder in ISOPATH_JAVA_OPTS=-Djava.io.tmpdir=FOLDER"
            .formatted(System.getProperty("java.io.tmpdir"), cause.getMessage()),
        cause);
  }
}
