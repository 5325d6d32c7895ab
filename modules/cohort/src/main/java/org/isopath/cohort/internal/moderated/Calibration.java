package org.isopath.cohort.internal.moderated;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.stats.Tails;
import org.isopath.stats.Vectors;

/**
 * Corrects p-values by how often permuted labels reach them. Real replicates have heavier tails
 * than any model of a few samples can learn, as when a genotype switches an isoform off in half of
 * them. A few permutations suffice, because all modules of a stratum are pooled.
 */
final class Calibration {
  /** The p-values at which the permutations are counted. */
  private static final double[] LEVELS = {1, 0.5, 0.2, 0.05, 0.01, 2e-3, 4e-4, 8e-5, 1.6e-5};

  /** With fewer modules, their permutations would say more of those modules than of the test. */
  private static final int LEAST_MODULES = 100;

  /** As how many p-values the correction at the level before counts in that at the next. */
  private static final double PRIOR_COUNT = 10;

  /** No p-value is lowered to less than this part of itself. */
  private static final double LEAST_RATIO = 0.5;

  // A permutation with this many times the usual number of small p-values has hit on a real
  // difference between samples, such as a batch, and is no null.
  private static final double STRUCTURE_LEVEL = 1e-3;
  private static final double STRUCTURE_RATIO = 5;

  private static final int DEPTHS = 3;

  /** One module's p-value under each permutation; NaN where that is no new grouping. */
  record Nulls(double depth, int isoforms, double[] pValues) {}

  private final double[] depthBounds;

  /** By stratum and level, the share of null p-values at or below the level, over the level. */
  private final double[][] ratios = new double[2 * DEPTHS][];

  private final int[] used;
  private final int permutations;

  Calibration(List<Nulls> all) {
    List<Nulls> modules = all.size() < LEAST_MODULES ? List.of() : all;
    double[] depths = modules.stream().mapToDouble(Nulls::depth).sorted().toArray();
    depthBounds =
        IntStream.range(1, modules.isEmpty() ? 0 : DEPTHS)
            .mapToDouble(i -> depths[i * depths.length / DEPTHS])
            .toArray();
    permutations = modules.isEmpty() ? 0 : modules.get(0).pValues().length;
    used = withoutStructure(modules, permutations);
    double[][] counts = new double[ratios.length][LEVELS.length];
    for (Nulls module : modules) {
      double[] own = counts[stratum(module.depth(), module.isoforms())];
      for (int permutation : used) {
        for (int i = 0; i < LEVELS.length && module.pValues()[permutation] <= LEVELS[i]; i++) {
          own[i]++;
        }
      }
    }
    double[] flat = new double[LEVELS.length];
    Arrays.fill(flat, 1);
    double[] overall =
        ratios(Arrays.stream(counts).reduce((a, b) -> Vectors.plus(a, 1, b)).orElseThrow(), flat);
    Arrays.setAll(ratios, stratum -> ratios(counts[stratum], overall));
  }

  /** How many permutations the correction rests on. */
  int used() {
    return used.length;
  }

  /** How many were set aside because they showed a real difference. */
  int setAside() {
    return permutations - used.length;
  }

  /** The corrected p-value, interpolated between the levels on a log scale. */
  double corrected(double pValue, double depth, int isoforms) {
    double[] ratio = ratios[stratum(depth, isoforms)];
    int level = 1;
    while (level < LEVELS.length - 1 && pValue < LEVELS[level]) {
      level++;
    }
    double part =
        Math.log(pValue / LEVELS[level - 1]) / Math.log(LEVELS[level] / LEVELS[level - 1]);
    double factor = ratio[level - 1] * Math.pow(ratio[level] / ratio[level - 1], Math.min(1, part));
    return Math.max(Tails.SMALLEST, Math.min(1, pValue * factor));
  }

  private int stratum(double depth, int isoforms) {
    int stratum = isoforms > 2 ? DEPTHS : 0;
    for (double bound : depthBounds) {
      stratum += depth >= bound ? 1 : 0;
    }
    return stratum;
  }

  /** Where counts run out, the ratios go on as those of {@code guide} do. */
  private static double[] ratios(double[] counts, double[] guide) {
    double[] ratios = new double[LEVELS.length];
    ratios[0] = 1;
    for (int i = 1; i < ratios.length; i++) {
      double expected = ratios[i - 1] * guide[i] / guide[i - 1];
      double ratio = (counts[i] + PRIOR_COUNT) / (counts[0] * LEVELS[i] + PRIOR_COUNT / expected);
      double rising = 0.9 * ratios[i - 1] * LEVELS[i - 1] / LEVELS[i];
      ratios[i] = Math.max(LEAST_RATIO, Math.min(rising, ratio));
    }
    return ratios;
  }

  private static int[] withoutStructure(List<Nulls> modules, int permutations) {
    long[] small = new long[permutations];
    Arrays.setAll(
        small,
        i -> modules.stream().filter(module -> module.pValues()[i] < STRUCTURE_LEVEL).count());
    long median =
        Arrays.stream(small).sorted().skip(Math.max(0, permutations - 1) / 2).findFirst().orElse(0);
    double usual = Math.max((double) median, STRUCTURE_LEVEL * modules.size()) + 2;
    return IntStream.range(0, permutations)
        .filter(i -> small[i] <= STRUCTURE_RATIO * usual)
        .toArray();
  }
}
