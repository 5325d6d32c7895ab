package org.isopath.model.internal.bias.learn;

import java.util.Arrays;
import org.isopath.counts.Histogram;
import org.isopath.counts.LengthEvidence;
import org.isopath.counts.Library;
import org.isopath.counts.Reads;
import org.isopath.model.FragmentModel.LengthSource;
import org.isopath.model.LengthDistribution;
import org.isopath.stats.Vectors;
import org.jspecify.annotations.Nullable;

/** A distribution of fragment lengths, and what it rests on. */
public record LengthFit(LengthDistribution distribution, LengthSource source, long fragments) {
  private static final int ENOUGH_IN_LONG_EXONS = 1000;
  private static final int ENOUGH_SHARED = 30;

  private static final double DEFAULT_MEAN = 200;
  private static final double DEFAULT_BEYOND_READ = 50;
  private static final double DEFAULT_VARIATION = 0.3;

  /** Every length up to this one stays possible, seen or not. */
  private static final int ALWAYS_POSSIBLE = 1000;

  /** The share that is spread evenly over the possible lengths. */
  private static final double FLOOR = 1e-5;

  private static final int CORRECTION_ROUNDS = 20;

  /** Takes the best evidence that there is enough of, and else the default. */
  public static LengthFit estimate(Library library) {
    Reads reads = library.reads();
    if (library.longExonLengths().lengths().total() >= ENOUGH_IN_LONG_EXONS) {
      return from(library.longExonLengths(), LengthSource.LONG_EXONS, reads);
    }
    if (library.sharedLengths().lengths().total() >= ENOUGH_SHARED) {
      return from(library.sharedLengths(), LengthSource.SHARED_LENGTHS, reads);
    }
    double mean = Math.max(DEFAULT_MEAN, reads.lengths().quantile(0.5) + DEFAULT_BEYOND_READ);
    return new LengthFit(given(reads, mean, null).distribution(), LengthSource.DEFAULT, 0);
  }

  /** A normal distribution. */
  public static LengthFit given(Reads reads, double mean, @Nullable Double sd) {
    // Lone reads were measured as their fragments left them, so they must not be cut once more.
    int shortest = reads.pairedShare() < 0.5 ? reads.lengths().quantile(0.5) : 1;
    LengthDistribution normal =
        LengthDistribution.normal(mean, sd == null ? DEFAULT_VARIATION * mean : sd, shortest);
    return new LengthFit(floored(normal.probabilities(), reads), LengthSource.GIVEN, 0);
  }

  private static LengthFit from(LengthEvidence evidence, LengthSource source, Reads reads) {
    double[] shares = smoothed(unselected(evidence), bandwidth(evidence.lengths()));
    return new LengthFit(floored(shares, reads), source, evidence.lengths().total());
  }

  /**
   * Undoes the preference for short fragments: a span of E bases has E - l + 1 places for length l.
   * This is the EM algorithm for the non-parametric estimate under biased sampling.
   */
  private static double[] unselected(LengthEvidence evidence) {
    int[] lengths = evidence.lengths().values();
    double[] counts = Arrays.stream(evidence.lengths().counts()).asDoubleStream().toArray();
    double[] shares = Vectors.normalised(counts);
    Histogram spans = evidence.spans();
    for (int round = 0; round < CORRECTION_ROUNDS; round++) {
      // One fragment that any length would have fitted keeps a rare long one from dominating.
      double[] exposure = new double[lengths.length];
      Arrays.fill(exposure, 1);
      for (int s = 0; s < spans.values().length; s++) {
        int span = spans.values()[s];
        double places = 0;
        for (int i = 0; i < lengths.length; i++) {
          places += shares[i] * Math.max(0, span - lengths[i] + 1);
        }
        for (int i = 0; i < lengths.length && lengths[i] <= span; i++) {
          exposure[i] += (double) spans.counts()[s] * (span - lengths[i] + 1) / places;
        }
      }
      Arrays.setAll(exposure, i -> counts[i] / exposure[i]);
      shares = Vectors.normalised(exposure);
    }
    double[] byLength = new double[lengths[lengths.length - 1] + 1];
    for (int i = 0; i < lengths.length; i++) {
      byLength[lengths[i]] = shares[i];
    }
    return byLength;
  }

  /** Silverman's rule of thumb, with the spread taken from the quartiles. */
  private static double bandwidth(Histogram lengths) {
    double spread = (lengths.quantile(0.75) - lengths.quantile(0.25)) / 1.34;
    return 0.9 * spread * Math.pow((double) lengths.total(), -0.2);
  }

  /** Smooths with a Gaussian kernel. */
  private static double[] smoothed(double[] shares, double bandwidth) {
    int reach = (int) Math.ceil(4 * bandwidth);
    double[] smooth = new double[shares.length + reach];
    for (int shift = -reach; shift <= reach; shift++) {
      double weight = shift == 0 ? 1 : Math.exp(-0.5 * Math.pow(shift / bandwidth, 2));
      for (int length = Math.max(1, 1 - shift); length < shares.length; length++) {
        smooth[length + shift] += weight * shares[length];
      }
    }
    return Vectors.normalised(smooth);
  }

  /** Leaves no length impossible for want of having been seen, unless reads cannot show it. */
  private static LengthDistribution floored(double[] shares, Reads reads) {
    int shortest = 2 * reads.margin() + 1;
    int longest =
        Math.max(Math.max(ALWAYS_POSSIBLE, shares.length - 1), reads.lengths().quantile(1));
    double[] floored = Arrays.copyOf(shares, longest + 1);
    for (int length = 0; length <= longest; length++) {
      floored[length] = length < shortest ? 0 : floored[length] + FLOOR / longest;
    }
    return new LengthDistribution(Vectors.normalised(floored));
  }
}
