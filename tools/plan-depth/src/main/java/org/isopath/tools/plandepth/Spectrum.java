package org.isopath.tools.plandepth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.isopath.stats.Vectors;

/** An information matrix, split into the directions that data can and cannot determine. */
final class Spectrum {
  /** Less information than this, beside an isoform's own of 1, is rounding error. */
  private static final double NO_INFORMATION = 1e-11;

  /** A squared cosine below this is a right angle. */
  private static final double ORTHOGONAL = 1e-8;

  /** What each parameter is multiplied by to give the matrix a unit diagonal. */
  private final double[] scales;

  private final double[] eigenvalues;
  private final double[][] eigenvectors;

  Spectrum(double[][] information) {
    int size = information.length;
    scales = new double[size];
    Arrays.setAll(scales, i -> information[i][i] > 0 ? 1 / Math.sqrt(information[i][i]) : 1);
    RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(scales);
    // For a matrix without negative eigenvalues, singular values and vectors are its own.
    SingularValueDecomposition decomposition =
        new SingularValueDecomposition(
            scaling.multiply(MatrixUtils.createRealMatrix(information)).multiply(scaling));
    eigenvalues = decomposition.getSingularValues();
    eigenvectors = decomposition.getVT().getData();
  }

  /** The Cramér-Rao bound on a function with this gradient; NaN if no data can determine it. */
  double bound(double[] gradient) {
    double[] scaled = new double[gradient.length];
    Arrays.setAll(scaled, i -> gradient[i] * scales[i]);
    double[] parts = Vectors.times(eigenvectors, scaled);
    double bound = 0;
    double blind = 0;
    for (int k = 0; k < parts.length; k++) {
      if (eigenvalues[k] < NO_INFORMATION) {
        blind += parts[k] * parts[k];
      } else {
        bound += parts[k] * parts[k] / eigenvalues[k];
      }
    }
    return blind > ORTHOGONAL * Vectors.dot(parts, parts) ? Double.NaN : bound;
  }

  /** The smallest groups of parameters within which trades leave the likelihood as it is. */
  List<List<Integer>> confounded() {
    List<List<Integer>> groups = new ArrayList<>();
    boolean[] placed = new boolean[scales.length];
    for (int first = 0; first < placed.length; first++) {
      if (!placed[first] && linked(first, first)) {
        groups.add(groupOf(first, placed));
      }
    }
    return groups;
  }

  private List<Integer> groupOf(int first, boolean[] placed) {
    List<Integer> group = new ArrayList<>(List.of(first));
    placed[first] = true;
    for (int member = 0; member < group.size(); member++) {
      for (int other = first + 1; other < placed.length; other++) {
        if (!placed[other] && linked(group.get(member), other)) {
          placed[other] = true;
          group.add(other);
        }
      }
    }
    return group.stream().sorted().toList();
  }

  /** Reads the projection onto the null space, which does not depend on the choice of its basis. */
  private boolean linked(int one, int other) {
    double entry = 0;
    for (int k = 0; k < eigenvalues.length; k++) {
      entry += eigenvalues[k] < NO_INFORMATION ? eigenvectors[k][one] * eigenvectors[k][other] : 0;
    }
    return Math.abs(entry) > (one == other ? ORTHOGONAL : Math.sqrt(ORTHOGONAL));
  }
}
