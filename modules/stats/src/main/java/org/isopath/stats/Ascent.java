package org.isopath.stats;

import java.util.function.Function;
import org.isopath.stats.internal.Maximiser;

/**
 * Finds a local maximum of a smooth function by Newton's method or BFGS.
 *
 * @deprecated kept for programs written against release 0.1.0
 */
@Deprecated
public final class Ascent {
  /** A function at one point. */
  public interface Local extends Maximiser.Local {
    @Override
    double value();

    @Override
    double[] gradient();
  }

  /** Where the search ended. */
  public record Summit<L extends Local>(double[] point, L local, boolean converged) {}

  private Ascent() {}

  public static <L extends Local> Summit<L> newton(
      Function<double[], L> function,
      Function<L, double[]> step,
      double[] start,
      double tolerance) {
    return summit(Maximiser.newton(function, step, start, tolerance));
  }

  public static <L extends Local> Summit<L> bfgs(
      Function<double[], L> function, double[] start, double tolerance) {
    return summit(Maximiser.bfgs(function, start, tolerance));
  }

  private static <L extends Local> Summit<L> summit(Maximiser.Optimum<L> optimum) {
    return new Summit<>(optimum.point(), optimum.local(), optimum.converged());
  }
}
