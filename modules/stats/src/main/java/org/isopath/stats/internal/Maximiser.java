package org.isopath.stats.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.isopath.stats.Vectors;

/**
 * Finds a local maximum of a smooth function by Newton's method or BFGS, with backtracking. The
 * parameters are taken to be logarithms or logits: no step moves one by more than 3.
 */
public final class Maximiser {
  private static final int MAX_ITERATIONS = 500;
  private static final int MAX_HALVINGS = 20;
  private static final double MAX_STEP = 3;

  /** The share of the gain that the gradient promises which a step must reach (Armijo's rule). */
  private static final double SUFFICIENT_GAIN = 1e-4;

  /** A function at one point. */
  public interface Local {
    double value();

    double[] gradient();
  }

  /**
   * Where the search ended.
   *
   * @param converged false if it ran out of iterations; a point that no step improves has converged
   */
  public record Optimum<L extends Local>(double[] point, L local, boolean converged) {}

  private Maximiser() {}

  /**
   * Iterates until a step promises to gain less than {@code tolerance}.
   *
   * @param step the gradient times the inverse of a positive definite matrix, at best the negative
   *     Hessian; the caller solves this, and so can use the structure of its matrix
   */
  public static <L extends Local> Optimum<L> newton(
      Function<double[], L> function,
      Function<L, double[]> step,
      double[] start,
      double tolerance) {
    Optimum<L> here = new Optimum<>(start, function.apply(start), false);
    for (int iteration = 0; iteration < MAX_ITERATIONS && !here.converged(); iteration++) {
      here = advance(function, here, step.apply(here.local()), tolerance);
    }
    return here;
  }

  /** Iterates by gradients alone until a step promises to gain less than {@code tolerance}. */
  public static <L extends Local> Optimum<L> bfgs(
      Function<double[], L> function, double[] start, double tolerance) {
    double[][] inverseHessian = new double[start.length][start.length];
    for (int i = 0; i < start.length; i++) {
      inverseHessian[i][i] = 1;
    }
    Optimum<L> here = new Optimum<>(start, function.apply(start), false);
    for (int iteration = 0; iteration < MAX_ITERATIONS && !here.converged(); iteration++) {
      double[] gradient = here.local().gradient();
      Optimum<L> next = advance(function, here, Vectors.times(inverseHessian, gradient), tolerance);
      update(
          inverseHessian,
          Vectors.plus(next.point(), -1, here.point()),
          Vectors.plus(gradient, -1, next.local().gradient()));
      here = next;
    }
    return here;
  }

  private static <L extends Local> Optimum<L> advance(
      Function<double[], L> function, Optimum<L> from, double[] step, double tolerance) {
    double slope = Vectors.dot(from.local().gradient(), step);
    Optional<Optimum<L>> next =
        slope / 2 > tolerance ? backtrack(function, from, step, slope) : Optional.empty();
    return next.orElseGet(() -> new Optimum<>(from.point(), from.local(), true));
  }

  private static <L extends Local> Optional<Optimum<L>> backtrack(
      Function<double[], L> function, Optimum<L> from, double[] step, double slope) {
    double length = Math.min(1, MAX_STEP / Vectors.maxAbs(step));
    for (int halving = 0; halving < MAX_HALVINGS; halving++, length /= 2) {
      double[] point = Vectors.plus(from.point(), length, step);
      L local = function.apply(point);
      if (local.value() > from.local().value() + SUFFICIENT_GAIN * length * slope) {
        return Optional.of(new Optimum<>(point, local, false));
      }
    }
    return Optional.empty();
  }

  /** The BFGS update. Where the function curves upwards it lengthens the next step instead. */
  private static void update(double[][] inverseHessian, double[] move, double[] gradientDrop) {
    double curvature = Vectors.dot(move, gradientDrop);
    if (!(curvature > 0)) {
      for (double[] row : inverseHessian) {
        Arrays.setAll(row, j -> 2 * row[j]);
      }
      return;
    }
    double[] expected = Vectors.times(inverseHessian, gradientDrop);
    double stretch = 1 + Vectors.dot(gradientDrop, expected) / curvature;
    for (int i = 0; i < move.length; i++) {
      for (int j = 0; j < move.length; j++) {
        inverseHessian[i][j] +=
            (stretch * move[i] * move[j] - move[i] * expected[j] - expected[i] * move[j])
                / curvature;
      }
    }
  }
}
