package org.isopath.tools.testpairadise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isopath.core.Parallel;
import org.isopath.tools.testpairadise.MeanFitter.Maximum;
import org.isopath.tools.testpairadise.MeanFitter.Means;
import org.isopath.tools.testpairadise.VariancePrior.Lesson;

/**
 * The default method. It averages over the unknown covariance of each event, under a prior that it
 * learns from all events. For normal data this is limma's moderated t-test, with a prior of free
 * shape.
 */
record ModeratedModel(VariancePrior prior) implements Model {
  /** More events than this would take longer and hardly change the prior. */
  private static final int MAX_LESSONS = 6000;

  /** The mean logits have a prior with a standard deviation of 10, which is nearly flat. */
  private static final double RIDGE = 0.01;

  private static final double TOLERANCE = 1e-4;
  private static final List<Symmetric> KNOTS = VarianceGrid.knots();

  /**
   * Learns the prior from those {@code events} that have two pairs or more, since one pair says
   * nothing about a variance. The order of the events makes no difference.
   */
  static ModeratedModel learn(List<PairedEvent> events, Parallel parallel) {
    List<PairedEvent> replicated =
        events.stream()
            .filter(event -> Pairs.of(event).size() > 1)
            .sorted(Comparator.comparing(PairedEvent::id).thenComparing(PairedEvent::snp))
            .toList();
    int count = Math.min(MAX_LESSONS, replicated.size());
    List<Lesson> lessons =
        parallel.map(
            count, i -> lesson(replicated.get((int) ((long) i * replicated.size() / count))));
    return new ModeratedModel(VariancePrior.learn(lessons, parallel));
  }

  @Override
  public Inference infer(Pairs pairs) {
    MeanFitter separate = fitter(pairs, Means.SEPARATE);
    MeanFitter shared = fitter(pairs, Means.SHARED);
    double[] logEvidence = new double[KNOTS.size()];
    List<Fit> fits = new ArrayList<>(KNOTS.size());
    for (int knot = 0; knot < logEvidence.length; knot++) {
      Symmetric covariance = KNOTS.get(knot);
      Maximum maximum = separate.maximise(covariance);
      logEvidence[knot] = separate.logEvidence(maximum);
      fits.add(separate.describe(maximum, shared.maximise(covariance).value(), covariance));
    }
    Lesson own = Lesson.of(pairs, VarianceGrid.interpolate(logEvidence));
    return new Inference(prior.posterior(own), VarianceGrid.interpolate(fits));
  }

  private static Lesson lesson(PairedEvent event) {
    Pairs pairs = Pairs.of(event);
    MeanFitter fitter = fitter(pairs, Means.SEPARATE);
    double[] logEvidence =
        KNOTS.stream().mapToDouble(knot -> fitter.logEvidence(fitter.maximise(knot))).toArray();
    return Lesson.of(pairs, VarianceGrid.interpolate(logEvidence));
  }

  private static MeanFitter fitter(Pairs pairs, Means means) {
    return new MeanFitter(pairs.withContinuityCorrection(), means, RIDGE, TOLERANCE);
  }
}
