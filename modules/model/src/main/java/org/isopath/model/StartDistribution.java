package org.isopath.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isopath.model.internal.bias.StartWeights;
import org.isopath.stats.Vectors;

/**
 * Where fragments would start along a transcript if they all fitted.
 *
 * @param minLength the length from which transcripts have this distribution, up to that of the next
 * @param shares the share of each of equal bins from the 5' to the 3' end; shared, and not to be
 *     changed
 */
public record StartDistribution(int minLength, double[] shares) {
  public static final StartDistribution UNIFORM = new StartDistribution(1, new double[] {1});

  private static final int MAX_BINS = 10_000;

  public StartDistribution {
    for (double share : shares) {
      if (!(share > 0)) {
        throw new IllegalArgumentException("a share of fragment starts is not above 0");
      }
    }
    if (shares.length > MAX_BINS || !(Math.abs(Vectors.sum(shares) - 1) < 1e-4)) {
      throw new IllegalArgumentException("the shares of fragment starts do not sum to 1");
    }
  }

  /**
   * The shares on a transcript of {@code length} bases; a base has that of the bin of its middle.
   */
  StartWeights on(int length) {
    IntArrayList lasts = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    for (int bin = 0; bin < shares.length; bin++) {
      int last = (int) (((2L * length * (bin + 1) - 1) / shares.length + 1) / 2);
      if (last > (lasts.isEmpty() ? 0 : lasts.topInt())) {
        lasts.add(last);
        weights.add(shares[bin]);
      }
    }
    return new StartWeights(lasts.toIntArray(), weights.toDoubleArray());
  }
}
