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
  private static final int HEADER = 2 + Integer.BYTES;
  private static final List<Flag> FLAGS = List.of(Flag.values());

  private FragmentsCodec() {}

  static int size(Fragments fragments) {
    Mixture mixture = fragments.mixture();
    int classes = mixture.classCount();
    int entries = classes == 0 ? 0 : mixture.to(classes - 1);
    return HEADER
        + Float.BYTES * (fragments.isoforms() + 2 * fragments.uniqueCounts().length)
        + (1 + Float.BYTES) * (classes + entries);
  }

  /** A module has at most 100 isoforms, so an index or a number of them fits a byte. */
  static void encode(Fragments fragments, ByteBuffer buffer) {
    Mixture mixture = fragments.mixture();
    buffer.put((byte) fragments.flags().stream().mapToInt(FragmentsCodec::bit).sum());
    buffer.put((byte) fragments.uniqueCounts().length).putInt(mixture.classCount());
    put(buffer, fragments.uniqueCounts());
    put(buffer, fragments.uniqueLengths());
    put(buffer, mixture.effectiveLengths());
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
    int classes = buffer.getInt();
    double[] uniqueCounts = take(buffer, unique);
    double[] uniqueLengths = take(buffer, unique);
    Mixture.Builder mixture = new Mixture.Builder(take(buffer, isoforms));
    for (int c = 0; c < classes; c++) {
      for (int left = buffer.get(); left > 0; left--) {
        mixture.addEntry(buffer.get(), buffer.getFloat());
      }
      mixture.endClass(buffer.getFloat());
    }
    return new Fragments(mixture.build(), uniqueCounts, uniqueLengths, flags);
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
