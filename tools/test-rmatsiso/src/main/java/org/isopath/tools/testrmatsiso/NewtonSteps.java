package org.isopath.tools.testrmatsiso;

import java.util.ArrayList;
import java.util.List;
import org.isopath.stats.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one search for the best {@link LogitFit}. The information of ambiguous fragments is
 * only approximate, and at a low precision plain Newton steps zigzag. So a search that does not end
 * soon corrects its steps by what the gradients have shown, with the two loops of L-BFGS.
 */
final class NewtonSteps {
  private static final int PLAIN_STEPS = 3;
  private static final int MEMORY = 20;

  private record Secant(double[] move, double[] gradientDrop, double curvature) {}

  private final List<Secant> secants = new ArrayList<>();
  private @Nullable LogitFit previous;
  private int taken;

  /** The step from {@code fit}, which is where the step before has led. */
  double[] from(LogitFit fit) {
    if (previous != null && taken >= PLAIN_STEPS) {
      remember(previous, fit);
    }
    previous = fit;
    taken++;
    double[] gradient = fit.gradient();
    double[] parts = new double[secants.size()];
    for (int i = parts.length - 1; i >= 0; i--) {
      Secant secant = secants.get(i);
      parts[i] = Vectors.dot(secant.move(), gradient) / secant.curvature();
      gradient = Vectors.plus(gradient, -parts[i], secant.gradientDrop());
    }
    double[] step = fit.information().solve(gradient);
    for (int i = 0; i < parts.length; i++) {
      Secant secant = secants.get(i);
      double made = Vectors.dot(secant.gradientDrop(), step) / secant.curvature();
      step = Vectors.plus(step, parts[i] - made, secant.move());
    }
    return step;
  }

  private void remember(LogitFit before, LogitFit after) {
    double[] move = Vectors.plus(after.coefficients(), -1, before.coefficients());
    double[] gradientDrop = Vectors.plus(before.gradient(), -1, after.gradient());
    double curvature = Vectors.dot(move, gradientDrop);
    if (curvature > 0) {
      secants.add(new Secant(move, gradientDrop, curvature));
    }
    if (secants.size() > MEMORY) {
      secants.remove(0);
    }
  }
}
