package org.isopath.cohort.internal.input;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopath.counts.internal.Flag;
import org.isopath.model.Mixture;

/** Turns {@link Fragments} into the bytes of a temporary file, and back. */
final class FragmentsCodec {
  private static final int HEADER = 2;
  private static final List<Flag> FLAGS = List.of(Flag.values());

  private FragmentsCodec() {}

  static int size(Fragments fragments) {
    return HEADER
        + Float.BYTES * (fragments.isoforms() + 2 * fragments.uniqueCounts().length)
        + size(fragments.mixture())
        + size(fragments.unspliced());
  }

  private static int size(Mixture mixture) {
    int classes = mixture.classCount();
    return Integer.BYTES + (1 + Float.BYTES) * (classes + mixture.from(classes));
  }

  /** A module has at most 100 isoforms, so an index or a number of them fits a byte. */
  static void encode(Fragments fragments, ByteBuffer buffer) {
    Mixture mixture = fragments.mixture();
    buffer.put((byte) fragments.flags().stream().mapToInt(FragmentsCodec::bit).sum());
    buffer.put((byte) fragments.uniqueCounts().length);
    put(buffer, fragments.uniqueCounts());
    put(buffer, fragments.uniqueLengths());
    put(buffer, mixture.effectiveLengths());
    putClasses(buffer, mixture);
    putClasses(buffer, fragments.unspliced());
  }

  private static void putClasses(ByteBuffer buffer, Mixture mixture) {
    buffer.putInt(mixture.classCount());
    for (int c = 0; c < mixture.classCount(); c++) {
      buffer.put((byte) (mixture.to(c) - mixture.from(c)));
      for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
        buffer.put((byte) mixture.isoform(entry)).putFloat(positive(mixture.weight(entry)));
      }
      buffer.putFloat((float) mixture.count(c));
    }
  }

  static Fragments decode(ByteBuffer buffer, int isoforms) {
    int bits = buffer.get();
    Set<Flag> flags =
        bits == 0
            ? Set.of()
            : FLAGS.stream().filter(flag -> (bits & bit(flag)) != 0).collect(Collectors.toSet());
    int unique = buffer.get();

    double[] uniqueCounts = take(buffer, unique);
    double[] uniqueLengths = take(buffer, unique);
    double[] lengths = take(buffer, isoforms);
    Mixture mixture = takeClasses(buffer, lengths);
    return new Fragments(mixture, uniqueCounts, uniqueLengths, flags, takeClasses(buffer, lengths));
  }

  private static Mixture takeClasses(ByteBuffer buffer, double[] lengths) {
    Mixture.Builder mixture = new Mixture.Builder(lengths);
    for (int c = buffer.getInt(); c > 0; c--) {
      for (int left = buffer.get(); left > 0; left--) {
        mixture.addEntry(buffer.get(), buffer.getFloat());
      }
      mixture.endClass(buffer.getFloat());
    }
    return mixture.build();
  }

  private static int bit(Flag flag) {
    return 1 << FLAGS.indexOf(flag);
  }

  private static float positive(double weight) {
    return Math.max(Float.MIN_NORMAL, (float) weight);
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
}
