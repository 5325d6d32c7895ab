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
import java.util.List;
import java.util.function.IntFunction;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Progress;
import org.isopath.model.internal.library.EvidenceOption;

/**
 * A cohort that arrives sample by sample and is read module by module. It is kept in a temporary
 * file, because the classes of hundreds of samples do not fit in memory.
 */
public final class SpilledCohort implements Cohort {
  private final List<Unit> units;
  private final EvidenceOption.Kind evidence;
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

  private SpilledCohort(List<Unit> units, EvidenceOption.Kind evidence) {
    this.units = units;
    this.evidence = evidence;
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
   * @param evidence the kind that {@link #fragments(int)} gives
   * @param load gives a sample's fragments in each module and then in each negative control: all of
   *     them, then perhaps those on junctions; an empty list if there are none
   */
  public static SpilledCohort gather(
      List<Unit> units,
      EvidenceOption.Kind evidence,
      int samples,
      IntFunction<List<List<Fragments>>> load,
      Log log) {
    SpilledCohort cohort = new SpilledCohort(units, evidence);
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
    return fragments(unit, evidence);
  }

  @Override
  public List<Fragments> fragments(int unit, EvidenceOption.Kind kind) {
    return read(unit, units.get(unit).isoformIds().size(), kind);
  }

  @Override
  public int controls() {
    return parts.get(0).offsets().length - 1 - units.size();
  }

  @Override
  public List<Fragments> control(int index) {
    return read(units.size() + index, 2, evidence);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw InputException.cannotWrite(file, e);
    }
  }

  private void append(List<List<Fragments>> modules) {
    int[] offsets = new int[modules.size() + 1];
    for (int unit = 0; unit < modules.size(); unit++) {
      int bytes = modules.get(unit).stream().mapToInt(FragmentsCodec::size).sum();
      offsets[unit + 1] = Math.addExact(offsets[unit], bytes);
    }
    parts.add(new Part(size, offsets));
    ByteBuffer buffer = ByteBuffer.allocate(offsets[modules.size()]);
    modules.forEach(kinds -> kinds.forEach(one -> FragmentsCodec.encode(one, buffer)));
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

  private List<Fragments> read(int slot, int isoforms, EvidenceOption.Kind kind) {
    List<Fragments> samples = new ArrayList<>();
    Fragments none = Fragments.none(isoforms);
    for (Part part : parts) {
      ByteBuffer buffer = read(part, slot);
      if (kind == EvidenceOption.Kind.JUNCTIONS && buffer.hasRemaining()) {
        FragmentsCodec.decode(buffer, isoforms);
      }
      samples.add(buffer.hasRemaining() ? FragmentsCodec.decode(buffer, isoforms) : none);
    }
    return samples;
  }

  private static InputException cannotSpill(IOException cause) {
    return new InputException(
        "cannot write a temporary file in %s (%s); name another folder in ISOPATH_JAVA_OPTS=-Djava.io.tmpdir=FOLDER"
            .formatted(System.getProperty("java.io.tmpdir"), cause.getMessage()),
        cause);
  }
}
