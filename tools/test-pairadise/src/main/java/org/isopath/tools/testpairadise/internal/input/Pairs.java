package org.isopath.tools.testpairadise.internal.input;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isopath.counts.GroupCounts;

/**
 * The informative pairs of an event: those with reads on both sides. Sample {@code 2k} is the
 * reference side of pair {@code k}, and sample {@code 2k + 1} is its test side.
 *
 * @param lengthRatio the effective length of the inclusion form over that of the skipping form
 */
public record Pairs(double[] inclusion, double[] skipping, double[] lengthRatio) {
  public static final int REFERENCE = 0;
  public static final int TEST = 1;

  /** Above this a count is no count, and the likelihood would lose its precision. */
  public static final double MAX_COUNT = 1e10;

  /** Two lengths that differ more than this put psi where its logit overflows. */
  private static final double MAX_RATIO = 1e12;

  public static Pairs of(PairedEvent event) {
    int[] kept =
        IntStream.range(0, event.reference().size()).filter(event::isInformative).toArray();
    int samples = 2 * kept.length;
    Pairs pairs = new Pairs(new double[samples], new double[samples], new double[samples]);
    for (int sample = 0; sample < samples; sample++) {
      GroupCounts group = sample % 2 == REFERENCE ? event.reference() : event.test();
      int k = kept[sample / 2];
      pairs.inclusion[sample] = group.inclusion()[k];
      pairs.skipping[sample] = group.skipping()[k];
      pairs.lengthRatio[sample] =
          Math.max(
              1 / MAX_RATIO,
              Math.min(MAX_RATIO, group.inclusionLength()[k] / group.skippingLength()[k]));
    }
    return pairs;
  }

  public int size() {
    return inclusion.length / 2;
  }

  public int samples() {
    return inclusion.length;
  }

  public double reads(int sample) {
    return inclusion[sample] + skipping[sample];
  }

  /** The reads of all samples on one side. */
  public double sideReads(int side) {
    return IntStream.range(0, size()).mapToDouble(k -> reads(2 * k + side)).sum();
  }

  /** The mean over one side of psi as the counts give it (Demirdjian 2018, eq. 2.8). */
  public double meanPsi(int side) {
    return IntStream.range(0, size())
        .map(k -> 2 * k + side)
        .mapToDouble(sample -> psi(sample, inclusion[sample], skipping[sample]))
        .average()
        .orElse(Double.NaN);
  }

  /** The share of molecules for which the sample's two forms give reads in this proportion. */
  public double psi(int sample, double included, double skipped) {
    return included / (included + skipped * lengthRatio[sample]);
  }

  /** The pairs with {@code count} added to every count. */
  public Pairs withPseudocount(double count) {
    return new Pairs(
        Arrays.stream(inclusion).map(reads -> reads + count).toArray(),
        Arrays.stream(skipping).map(reads -> reads + count).toArray(),
        lengthRatio);
  }
}
