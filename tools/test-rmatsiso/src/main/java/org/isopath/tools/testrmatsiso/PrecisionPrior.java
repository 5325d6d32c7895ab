package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.stats.GridPrior;
import org.isopath.stats.Vectors;

/**
 * The distribution of the precision among modules, on the points of the {@link PrecisionGrid}. It
 * is a mixture of overlapping triangles, so that a few modules cannot make it spiky.
 */
final class PrecisionPrior {
  /** The points from the peak of a triangle to its foot, which is the peak of the next. */
  private static final int SPACING = 3;

  private static final int TRIANGLES = (PrecisionGrid.POINTS - 1) / SPACING + 1;

  /** Before any data the precision is log-normal, and 95% of it is between 2 and 5,000. */
  private static final double FALLBACK_MEDIAN = 100;

  private static final double FALLBACK_LOG_SD = 2;

  /** The number of modules for which the fallback counts. */
  private static final double FALLBACK_MODULES = 5;

  private static final double[][] SHAPES =
      IntStream.range(0, TRIANGLES).mapToObj(PrecisionPrior::triangle).toArray(double[][]::new);

  private PrecisionPrior() {}

  /** Learns from each module's log evidence at the points; without modules it is the fallback. */
  static GridPrior learn(List<double[]> logEvidence) {
    double[][] byTriangle =
        logEvidence.stream().map(PrecisionPrior::byTriangle).toArray(double[][]::new);
    double[] mixture = GridPrior.learn(byTriangle, fallback(), FALLBACK_MODULES).weights();
    double[] weights = new double[PrecisionGrid.POINTS];
    for (int triangle = 0; triangle < TRIANGLES; triangle++) {
      weights = Vectors.plus(weights, mixture[triangle], SHAPES[triangle]);
    }
    return GridPrior.of(weights);
  }

  private static double[] byTriangle(double[] logEvidence) {
    double[] evidence = Vectors.times(SHAPES, Vectors.softmax(logEvidence));
    Arrays.setAll(evidence, triangle -> Math.log(evidence[triangle]));
    return evidence;
  }

  private static double[] triangle(int index) {
    double[] heights = new double[PrecisionGrid.POINTS];
    Arrays.setAll(heights, point -> Math.max(0, SPACING - Math.abs(point - index * SPACING)));
    return Vectors.normalised(heights);
  }

  private static double[] fallback() {
    return IntStream.range(0, TRIANGLES)
        .mapToDouble(index -> PrecisionGrid.logPrecision(index * SPACING))
        .map(log -> (log - Math.log(FALLBACK_MEDIAN)) / FALLBACK_LOG_SD)
        .map(z -> Math.exp(-z * z / 2))
        .toArray();
  }
}
