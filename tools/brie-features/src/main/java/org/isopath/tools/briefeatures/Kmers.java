package org.isopath.tools.briefeatures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopath.stats.Vectors;

/** The frequencies of short words of bases. Words are ordered by length, then by the alphabet. */
final class Kmers {
  static final String BASES = "ACGT";

  private Kmers() {}

  /** All words of up to {@code longest} bases. */
  static List<String> words(int longest) {
    List<String> all = new ArrayList<>();
    List<String> words = List.of("");
    for (int length = 1; length <= longest; length++) {
      words =
          words.stream()
              .flatMap(word -> BASES.chars().mapToObj(base -> word + (char) base))
              .toList();
      all.addAll(words);
    }
    return all;
  }

  /** For each of {@link #words}: its share of the windows of its length that have no N. */
  static DoubleStream frequencies(byte[] bases, int longest) {
    return IntStream.rangeClosed(1, longest)
        .boxed()
        .flatMapToDouble(length -> Arrays.stream(ofLength(bases, length)));
  }

  private static double[] ofLength(byte[] bases, int length) {
    double[] counts = new double[1 << (2 * length)];
    int word = 0;
    int known = 0;
    for (byte letter : bases) {
      int base = BASES.indexOf(letter);
      known = base < 0 ? 0 : known + 1;
      word = (4 * word + Math.max(0, base)) % counts.length;
      counts[word] += known >= length ? 1 : 0;
    }
    return Vectors.sum(counts) > 0 ? Vectors.normalised(counts) : counts;
  }
}
