package org.isopath.tools.briefeatures;

import java.util.List;
import org.isopath.stats.Vectors;

/** A position weight matrix, with one prior count for each base. */
final class WeightMatrix {
  private final double[][] shares;

  /** Takes motifs of one length, of which there must be some. */
  WeightMatrix(List<byte[]> motifs) {
    shares = new double[motifs.get(0).length][];
    for (int position = 0; position < shares.length; position++) {
      double[] counts = {1, 1, 1, 1};
      for (byte[] motif : motifs) {
        int base = Kmers.BASES.indexOf(motif[position]);
        if (base >= 0) {
          counts[base]++;
        }
      }
      shares[position] = Vectors.normalised(counts);
    }
  }

  /** The log odds, in bits, of {@code motif} against random bases. An N adds nothing. */
  double score(byte[] motif) {
    double sum = 0;
    for (int position = 0; position < shares.length; position++) {
      int base = Kmers.BASES.indexOf(motif[position]);
      sum += base < 0 ? 0 : Math.log(Kmers.BASES.length() * shares[position][base]);
    }
    return sum / Math.log(2);
  }
}
