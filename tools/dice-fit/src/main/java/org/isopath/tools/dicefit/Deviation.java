package org.isopath.tools.dicefit;

import java.util.Arrays;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Matrices;
import org.isopath.stats.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One block of standard normal variables u, eliminated from a linear system. A child's latent
 * values are its parent's plus sd × u, and the data below the child have the information W on them.
 * Throughout, M is I + sd² W.
 */
final class Deviation {
  private final double sd;
  private final double[][] information;

  /** The factor of M; none if sd is 0, where M is the identity. */
  private final @Nullable Cholesky factor;

  Deviation(double sd, double[][] information) {
    this.sd = sd;
    this.information = information;
    factor = sd == 0 ? null : factorWithIdentity(information, sd * sd);
  }

  /**
   * The factor of I + {@code scale} × {@code matrix}, for a matrix without negative eigenvalues.
   */
  static Cholesky factorWithIdentity(double[][] matrix, double scale) {
    return Cholesky.of(Matrices.plusDiagonal(scale, matrix, i -> 1)).orElseThrow();
  }

  /** The information that is left for the parent: M⁻¹ W. */
  double[][] parentInformation() {
    return Arrays.stream(information).map(this::damp).toArray(double[][]::new);
  }

  /** M⁻¹ times a vector: how much of a parent's move the child makes. */
  double[] damp(double[] vector) {
    return factor == null ? vector : factor.solve(vector);
  }

  /**
   * What the parent's equations lose when u is eliminated.
   *
   * @param right the right-hand side of the equations of u
   * @param load what eliminations below the child have passed up
   */
  double[] passUp(double[] right, double[] load) {
    return sd == 0 ? load : damp(Vectors.plus(load, sd, Vectors.times(information, right)));
  }

  /** The solution u, once that for the parent's latent values is known. */
  double[] solve(double[] right, double[] load, double[] parent) {
    if (sd == 0) {
      return right;
    }
    double[] pull = Vectors.plus(load, 1, Vectors.times(information, parent));
    return damp(Vectors.plus(right, -sd, pull));
  }

  double logDeterminant() {
    return factor == null ? 0 : factor.logDeterminant();
  }
}
