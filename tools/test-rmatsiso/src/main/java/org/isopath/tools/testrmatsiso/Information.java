package org.isopath.tools.testrmatsiso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isopath.core.sample.Design;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Matrices;
import org.isopath.stats.Vectors;

/**
 * The negative Hessian of a {@link LogitModel}'s log posterior, factored. Subjects do not interact,
 * so each is eliminated alone (a Schur complement), and the time is linear in their number.
 */
final class Information {
  /**
   * One subject's rows of the factor.
   *
   * @param border for each coefficient of the columns, L⁻¹ times its coupling with the subject
   */
  private record Subject(Cholesky block, double[][] border) {}

  /** The sums over samples, before factoring; the corner is filled in its lower triangle. */
  private record Sums(double[][][] blocks, double[][][] borders, double[][] corner) {}

  private final List<Subject> subjects;
  private final Cholesky corner;
  private final int isoforms;

  private Information(List<Subject> subjects, Cholesky corner, int isoforms) {
    this.subjects = subjects;
    this.corner = corner;
    this.isoforms = isoforms;
  }

  /**
   * Sums and factors. Away from a maximum the matrix may need {@link Damping}.
   *
   * @param byLogits for each of {@code samples}, its negative Hessian by its own logits
   */
  static Information of(LogitModel model, int[] samples, double[][][] byLogits) {
    Sums sums = sum(model, samples, byLogits);
    return Damping.untilPositive(damping -> factor(model, sums, damping));
  }

  /** The inverse times {@code vector}. */
  double[] solve(double[] vector) {
    int shared = subjects.size() * isoforms;
    double[] reduced = Arrays.copyOfRange(vector, shared, vector.length);
    double[][] own = new double[subjects.size()][];
    for (int s = 0; s < own.length; s++) {
      double[] part = Arrays.copyOfRange(vector, s * isoforms, (s + 1) * isoforms);
      own[s] = subjects.get(s).block().solveLower(part);
      reduced = Vectors.plus(reduced, -1, Vectors.times(subjects.get(s).border(), own[s]));
    }
    double[] columns = corner.solve(reduced);
    double[] solution = new double[vector.length];
    System.arraycopy(columns, 0, solution, shared, columns.length);
    for (int s = 0; s < own.length; s++) {
      for (int i = 0; i < columns.length; i++) {
        own[s] = Vectors.plus(own[s], -columns[i], subjects.get(s).border()[i]);
      }
      System.arraycopy(
          subjects.get(s).block().solveUpper(own[s]), 0, solution, s * isoforms, isoforms);
    }
    return solution;
  }

  private static Sums sum(LogitModel model, int[] samples, double[][][] byLogits) {
    Design design = model.design();
    int n = model.isoforms();
    int width = model.columns() * n;
    Sums sums =
        new Sums(
            new double[design.subjects()][n][n],
            new double[design.subjects()][width][n],
            new double[width][width]);
    for (int k = 0; k < samples.length; k++) {
      double[] row = model.row(samples[k]);
      for (int i = 0; i < row.length; i++) {
        for (int j = 0; j <= i; j++) {
          Matrices.addBlock(sums.corner(), i * n, j * n, row[i] * row[j], byLogits[k]);
        }
      }
      if (design.subjects() > 0) {
        int subject = design.subject(samples[k]);
        Matrices.addBlock(sums.blocks()[subject], 0, 0, 1, byLogits[k]);
        for (int i = 0; i < row.length; i++) {
          Matrices.addBlock(sums.borders()[subject], i * n, 0, row[i], byLogits[k]);
        }
      }
    }
    return sums;
  }

  private static Optional<Information> factor(LogitModel model, Sums sums, double damping) {
    double[][] reduced =
        Matrices.plusDiagonal(1, sums.corner(), i -> model.ridge(model.offset(0) + i) + damping);
    List<Subject> subjects = new ArrayList<>();
    for (int s = 0; s < sums.blocks().length; s++) {
      Optional<Cholesky> block =
          Cholesky.of(Matrices.plusDiagonal(1, sums.blocks()[s], i -> model.ridge(i) + damping));
      if (block.isEmpty()) {
        return Optional.empty();
      }
      double[][] border = new double[reduced.length][];
      for (int i = 0; i < border.length; i++) {
        border[i] = block.get().solveLower(sums.borders()[s][i]);
        for (int j = 0; j <= i; j++) {
          reduced[i][j] -= Vectors.dot(border[i], border[j]);
        }
      }
      subjects.add(new Subject(block.get(), border));
    }
    return Cholesky.of(reduced).map(corner -> new Information(subjects, corner, model.isoforms()));
  }
}
