package org.isopath.tools.testpairadise;

import java.util.List;
import java.util.stream.Stream;
import org.isopath.core.Parallel;
import org.isopath.stats.GridPrior;

/**
 * The prior on the points of the {@link VarianceGrid}. Logits tend to vary more near a psi of 0 or
 * 1, so each band of psi has a prior of its own, which is drawn towards that of all events.
 */
final class VariancePrior {
  /** The bands end where the rarer form has this mean share. */
  private static final double[] BAND_ENDS = {0.05, 0.12, 0.25, 0.5};

  /** As how many events the grid's fallback counts in the prior of all events. */
  private static final double FALLBACK_EVENTS = 10;

  /** As how many events the prior of all events counts in that of a band. */
  private static final double OVERALL_EVENTS = 50;

  /** What one event teaches: its log evidence at each point. */
  record Lesson(int band, double[] logEvidence) {
    static Lesson of(Pairs pairs, double[] logEvidence) {
      return new Lesson(bandOf(pairs), logEvidence);
    }
  }

  private final List<GridPrior> bands;

  private VariancePrior(List<GridPrior> bands) {
    this.bands = bands;
  }

  static VariancePrior learn(List<Lesson> lessons, Parallel parallel) {
    double[] overall = learn(lessons.stream(), VarianceGrid.fallback(), FALLBACK_EVENTS).weights();
    return new VariancePrior(
        parallel.map(
            BAND_ENDS.length,
            band ->
                learn(
                    lessons.stream().filter(lesson -> lesson.band() == band),
                    overall,
                    OVERALL_EVENTS)));
  }

  /** The weight of each point for an event. */
  double[] posterior(Lesson event) {
    return bands.get(event.band()).posterior(event.logEvidence());
  }

  private static GridPrior learn(Stream<Lesson> lessons, double[] fallback, double fallbackEvents) {
    double[][] logEvidence = lessons.map(Lesson::logEvidence).toArray(double[][]::new);
    return GridPrior.learn(logEvidence, fallback, fallbackEvents);
  }

  private static int bandOf(Pairs pairs) {
    double psi = (pairs.meanPsi(Pairs.REFERENCE) + pairs.meanPsi(Pairs.TEST)) / 2;
    int band = 0;
    while (Math.min(psi, 1 - psi) > BAND_ENDS[band]) {
      band++;
    }
    return band;
  }
}
