package org.isopath.tools.splicereport.internal.plot;

import java.util.Arrays;
import java.util.List;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.model.FragmentModel;
import org.isopath.model.internal.bias.StartWeights;
import org.isopath.model.internal.bias.TranscriptBins;
import org.isopath.model.internal.library.IslandModel;

/**
 * The read depth that a sample's fitted transcripts give in each bin of an island, under the
 * sample's fragment lengths and learned biases, with its unspliced RNA.
 */
final class ExpectedDepth {
  /** The fragment lengths are this many quantiles of their distribution. */
  private static final int LENGTHS = 5;

  /** A transcript with fewer fragments adds nothing that could be seen. */
  private static final double LEAST_FRAGMENTS = 0.05;

  private final FragmentModel model;
  private final int[] lengths = new int[LENGTHS];
  private final int readLength;

  /** The shares of the fragments that have a read at their 5' end, and at their 3' end. */
  private final double fivePrime;

  private final double threePrime;

  ExpectedDepth(FragmentModel model) {
    this.model = model;
    Reads reads = model.reads();
    double all = reads.pairs() + reads.loneSense() + reads.loneAntisense();
    readLength = reads.lengths().quantile(0.5);
    fivePrime = (reads.pairs() + reads.loneSense()) / all;
    threePrime = (reads.pairs() + reads.loneAntisense()) / all;
    double[] probabilities = model.lengths().probabilities();
    double below = 0;
    for (int length = 0, next = 0; length < probabilities.length; length++) {
      below += probabilities[length];
      while (next < LENGTHS && below >= (next + 0.5) / LENGTHS) {
        lengths[next++] = length;
      }
    }
  }

  /** By bin. Takes the {@code fragments} of each transcript of the island. */
  double[] of(Coverage coverage, IslandModel island, double[] fragments) {
    Bins bins = coverage.bins();
    double[] depth = new double[bins.size()];
    List<Transcript> transcripts = bins.island().transcripts();
    for (int i = 0; i < fragments.length; i++) {
      if (fragments[i] >= LEAST_FRAGMENTS) {
        add(depth, coverage, transcripts.get(i).isoform(), fragments[i]);
      }
    }
    double basesOfFragment = readLength * (fivePrime + threePrime);
    double before = 0;
    for (int segment = 0; segment < bins.island().segmentCount(); segment++) {
      double unspliced = basesOfFragment * island.background(segment, Strand.UNKNOWN).rate();
      int from = segment == 0 ? 0 : bins.gapFrom(segment - 1);
      for (int bin = from; bin < bins.segmentTo(segment); bin++) {
        depth[bin] += bin < bins.segmentFrom(segment) ? Math.min(before, unspliced) : unspliced;
      }
      before = unspliced;
    }
    return depth;
  }

  private void add(double[] depth, Coverage coverage, Isoform isoform, double fragments) {
    Bins bins = coverage.bins();
    int length = bins.island().length(isoform);
    Starts starts = new Starts(weights(coverage, isoform, length));
    int[] sizes =
        lengths[0] > length
            ? new int[] {length}
            : Arrays.stream(lengths).filter(size -> size <= length).toArray();
    double total = Arrays.stream(sizes).mapToDouble(size -> starts.between(0, length, size)).sum();
    int before = 0;
    for (int segment : isoform.segments()) {
      int end = before + bins.island().length(segment);
      for (int bin = bins.segmentFrom(segment); bin < bins.segmentTo(segment); bin++) {
        int width = Math.min(bins.segmentWidth(segment), end - before);
        double middle = before + width / 2.0;
        double x = isoform.strand() == Strand.MINUS ? length - middle : middle;
        for (int size : sizes) {
          int read = Math.min(readLength, size);
          double covering =
              fivePrime * starts.between(x - read, x, size)
                  + threePrime * starts.between(x - size, x - size + read, size);
          depth[bin] += total > 0 ? fragments * covering / total : 0;
        }
        before += width;
      }
    }
  }

  /** Without a strand there is no telling which end is the 3' end. */
  private StartWeights weights(Coverage coverage, Isoform isoform, int length) {
    LibraryBias bias =
        isoform.strand() == Strand.UNKNOWN ? model.bias().withoutPositions() : model.bias();
    double mean = model.summary().meanLength();
    return coverage.hasSequence()
        ? StartWeights.of(bias, new TranscriptBins(coverage, isoform, model.summary()), mean)
        : StartWeights.of(bias, length, mean);
  }

  /** Sums of the weights of fragment starts along one transcript, from its 5' end. */
  private static final class Starts {
    private final StartWeights weights;
    private final int length;

    /** The sum before each stretch. */
    private final double[] sums;

    Starts(StartWeights weights) {
      this.weights = weights;
      int[] lasts = weights.lasts();
      length = lasts[lasts.length - 1];
      sums = new double[lasts.length];
      for (int i = 1; i < sums.length; i++) {
        sums[i] = sums[i - 1] + weights.weights()[i - 1] * (lasts[i - 1] - weights.before(i - 1));
      }
    }

    /**
     * The weight of the fragments of one {@code size} that start in a range and fit the transcript.
     */
    double between(double from, double to, int size) {
      double last = length - size + 1;
      return upTo(Math.min(to, last)) - upTo(Math.min(from, last));
    }

    private double upTo(double x) {
      if (x <= 0) {
        return 0;
      }
      int stretch = weights.stretchOf(Math.min(length, (int) Math.ceil(x)));
      return sums[stretch] + weights.weights()[stretch] * (x - weights.before(stretch));
    }
  }
}
