package org.isopath.tools.estimatefraglen;

import java.util.List;
import java.util.Optional;
import org.isopath.counts.StartEvidence;
import org.isopath.model.FragmentModel.StartSource;
import org.isopath.model.StartDistribution;
import org.isopath.stats.Vectors;

/** The distributions of fragment starts, and what they rest on. */
record StartFit(List<StartDistribution> distributions, StartSource source, int transcripts) {
  static final StartFit UNIFORM =
      new StartFit(List.of(StartDistribution.UNIFORM), StartSource.UNIFORM, 0);

  private static final int ENOUGH_TRANSCRIPTS = 5;
  private static final double ENOUGH_FRAGMENTS = 1000;

  /** Each bin is drawn towards the one before it with the weight of this many starts. */
  private static final double SMOOTHING = 30;

  /** A range of lengths with too little evidence takes the estimate of all ranges together. */
  static StartFit estimate(List<StartEvidence> ranges, boolean byLength) {
    Optional<StartEvidence> all =
        ranges.stream().reduce(StartFit::pooled).filter(StartFit::isEnough);
    if (all.isEmpty()) {
      return UNIFORM;
    }
    List<StartDistribution> distributions =
        (byLength ? ranges : List.of(all.get()))
            .stream()
                .map(
                    range ->
                        new StartDistribution(
                            range.minLength(), productLimit(isEnough(range) ? range : all.get())))
                .toList();
    return new StartFit(distributions, StartSource.SINGLE_ISOFORM_GENES, all.get().transcripts());
  }

  /**
   * The product-limit estimate for right-truncated data, which is Kaplan and Meier's in reversed
   * time. Among the fragments that could have started in a bin, the ratio of those that did to
   * those that started earlier is that of the bin's share to all earlier shares.
   */
  private static double[] productLimit(StartEvidence evidence) {
    double[] starts = evidence.starts();
    double[] shares = new double[starts.length];
    shares[0] = 1;
    double earlierShares = 1;
    double earlierStarts = starts[0] - evidence.limits()[0];
    for (int bin = 1; bin < shares.length; bin++) {
      double exposure = Math.max(0, earlierStarts) / earlierShares;
      shares[bin] = (starts[bin] + SMOOTHING) / (exposure + SMOOTHING / shares[bin - 1]);
      earlierShares += shares[bin];
      earlierStarts += starts[bin] - evidence.limits()[bin];
    }
    return Vectors.normalised(shares);
  }

  private static boolean isEnough(StartEvidence evidence) {
    return evidence.transcripts() >= ENOUGH_TRANSCRIPTS
        && Vectors.sum(evidence.starts()) >= ENOUGH_FRAGMENTS;
  }

  private static StartEvidence pooled(StartEvidence a, StartEvidence b) {
    return new StartEvidence(
        a.minLength(),
        a.transcripts() + b.transcripts(),
        added(a.starts(), b.starts()),
        added(a.limits(), b.limits()));
  }

  private static double[] added(double[] a, double[] b) {
    double[] sums = a.clone();
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      sums[i] += b[i];
    }
    return sums;
  }
}
