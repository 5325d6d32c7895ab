package org.isopath.cohort.internal.moderated;

import java.util.ArrayList;
import java.util.List;
import org.isopath.cohort.internal.design.Hypothesis;

/**
 * The variances of a share ψ, as parts of ψ(1 − ψ).
 *
 * @param within that among the samples of one subject, or among independent samples
 * @param between that among subjects
 */
public record Variances(double within, double between) {
  private static final double LEAST = 3e-5;
  private static final double LOG_STEP = 0.8;
  private static final int STEPS = 14;

  // Before any data, each is log-normal around what is usual for biological replicates.
  private static final double USUAL_WITHIN = 0.01;
  private static final double USUAL_BETWEEN = 0.03;
  private static final double LOG_SD = 2;

  /**
   * The values over which the test averages. A comparison within subjects depends little on the
   * variance between them, and so gets fewer of its values.
   */
  static List<Variances> grid(Hypothesis hypothesis) {
    int stride = hypothesis.isWithinSubjects() && !hypothesis.interaction() ? 2 : 1;
    List<Variances> grid = new ArrayList<>();
    for (int within = 0; within < STEPS; within++) {
      if (hypothesis.hasSubjects()) {
        for (int between = STEPS - 1; between > 2; between -= stride) {
          grid.add(new Variances(value(within), value(between)));
        }
      }
      grid.add(new Variances(value(within), hypothesis.hasSubjects() ? LEAST : 0));
    }
    return grid;
  }

  /** The prior weight of this point where there is nothing to learn from, on any scale. */
  double fallback() {
    return density(within / USUAL_WITHIN) * (between > 0 ? density(between / USUAL_BETWEEN) : 1);
  }

  private static double value(int step) {
    return LEAST * Math.exp(step * LOG_STEP);
  }

  private static double density(double ratio) {
    return Math.exp(-Math.pow(Math.log(ratio) / LOG_SD, 2) / 2);
  }
}
