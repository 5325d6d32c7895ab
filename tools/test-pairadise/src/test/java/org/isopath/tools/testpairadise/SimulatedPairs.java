package org.isopath.tools.testpairadise;

import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.isopath.counts.GroupCounts;
import org.isopath.stats.Rng;
import org.isopath.tools.testpairadise.internal.input.PairedEvent;

/**
 * Simulates events from the published model, with an inclusion form twice as long as the other.
 *
 * @param within the standard deviation of a sample's logit psi around its subject's
 * @param testDepth the mean reads of a test sample, where {@code depth} is that of a reference
 */
public record SimulatedPairs(
    int pairs, double within, double between, double depth, double testDepth) {
  public SimulatedPairs(int pairs, double within, double depth) {
    this(pairs, within, 0.5, depth, depth);
  }

  public static double logistic(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }

  /** Events whose mean logits are spread around 0, and differ by {@code delta}. */
  public List<PairedEvent> events(int count, double delta, long seed) {
    Rng rng = new Rng(seed);
    return IntStream.range(0, count)
        .mapToObj(i -> event(seed + "_" + i, 1.2 * rng.nextGaussian(), delta, rng))
        .toList();
  }

  public PairedEvent event(String id, double referenceLogit, double delta, Rng rng) {
    PairedEvent event = new PairedEvent(id, GroupCounts.empty(pairs), GroupCounts.empty(pairs));
    for (int pair = 0; pair < pairs; pair++) {
      double subject = referenceLogit + between * rng.nextGaussian();
      draw(event.reference(), pair, subject, depth, rng);
      draw(event.test(), pair, subject + delta, testDepth, rng);
    }
    return event;
  }

  private void draw(GroupCounts group, int pair, double logit, double meanReads, Rng rng) {
    int reads = meanReads > 1e4 ? (int) meanReads : 1 + rng.nextPoisson(meanReads);
    int included =
        rng.nextBinomial(reads, logistic(logit + within * rng.nextGaussian() + Math.log(2)));
    group.set(pair, included, reads - included, 2, 1);
  }
}
