package org.isopath.model.internal.bias;

import java.util.List;
import java.util.function.Predicate;
import org.isopath.graph.Gene;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.model.internal.bias.IntronBins.Stretch;
import org.isopath.model.internal.library.Background;

/**
 * The unspliced RNA of one gene, from the depth of its introns. Nascent RNA is deeper at the 5' end
 * of an intron and varies from one intron to the next, so the level at a place is that of the
 * nearest introns, drawn towards the gene's, which is drawn towards the sample's.
 */
public final class UnsplicedLevel {
  /** The nearest stretches are taken until they expect this many fragments and have these bases. */
  private static final double NEAR_FRAGMENTS = 30;

  private static final double NEAR_BASES = 1500;

  /** The gene's level counts as this many fragments among them. */
  private static final double GENE_FRAGMENTS = 10;

  /** The sample's ratio counts as one fragment of the gene, but as no more bases than this. */
  private static final double SAMPLE_BASES = 1000;

  /** The squared coefficient of variation that no depth of nearby introns removes. */
  private static final double HETEROGENEITY = 0.2 * 0.2;

  private final Strand strand;
  private final int first;
  private final int last;
  private final List<Stretch> stretches;

  /** Running sums over the stretches, up to each. */
  private final double[] fragmentsBefore;

  private final double[] exposureBefore;
  private final double exonicRate;
  private final double expectedRate;

  /** Takes the sample's {@code ratio} of intronic to exonic depth. */
  public UnsplicedLevel(IntronBins introns, Gene gene, double ratio) {
    strand = gene.transcripts().get(0).isoform().strand();
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (Transcript transcript : gene.transcripts()) {
      lowest = Math.min(lowest, transcript.isoform().first());
      highest = Math.max(highest, transcript.isoform().last());
    }
    first = lowest;
    last = highest;
    stretches = IntronBins.typical(introns.between(first, last, strand));
    fragmentsBefore = new double[stretches.size() + 1];
    exposureBefore = new double[stretches.size() + 1];
    for (int i = 0; i < stretches.size(); i++) {
      fragmentsBefore[i + 1] = fragmentsBefore[i] + stretches.get(i).fragments();
      exposureBefore[i + 1] = exposureBefore[i] + stretches.get(i).exposure();
    }
    exonicRate = introns.exonicRate(first, last);
    expectedRate = ratio * exonicRate;
  }

  /**
   * Whether the gene's unspliced RNA has {@code segment}, on a strand that may be {@code other}.
   */
  public boolean covers(int segment, Strand other) {
    return segment >= first && segment <= last && !strand.opposes(other);
  }

  /** The gene's own ratio of intronic to exonic depth; NaN if it has too few fragments to tell. */
  public double ratio(double leastFragments) {
    if (stretches.isEmpty()) {
      return Double.NaN;
    }
    Stretch all = IntronBins.sum(stretches);
    return exonicRate * all.exposure() >= leastFragments ? all.rate() / exonicRate : Double.NaN;
  }

  /** The level from {@code start} to {@code end} of the genome, from the introns outside that. */
  public Background at(int start, int end) {
    int below = leading(stretch -> stretch.end() < start) - 1;
    int above = leading(stretch -> stretch.start() <= end);
    double priorExposure = Math.min(SAMPLE_BASES, 1 / expectedRate);
    double exposure = priorExposure + outside(exposureBefore, below, above);
    double fragments = expectedRate * priorExposure + outside(fragmentsBefore, below, above);
    if (fragments == 0) {
      return Background.NONE;
    }
    double level = fragments / exposure;

    double nearFragments = 0;
    double nearExposure = 0;
    while ((below >= 0 || above < stretches.size())
        && nearExposure < Math.max(NEAR_BASES, NEAR_FRAGMENTS / level)) {
      boolean left =
          above == stretches.size()
              || (below >= 0
                  && start - stretches.get(below).end() < stretches.get(above).start() - end);
      Stretch next = stretches.get(left ? below-- : above++);
      nearFragments += next.fragments();
      nearExposure += next.exposure();
    }
    double evidence = Math.min(fragments, nearFragments + GENE_FRAGMENTS);
    return new Background(
        (nearFragments + GENE_FRAGMENTS) / (nearExposure + GENE_FRAGMENTS / level),
        HETEROGENEITY + 1 / Math.max(1, evidence));
  }

  private static double outside(double[] sums, int below, int above) {
    return sums[below + 1] + (sums[sums.length - 1] - sums[above]);
  }

  /** The number of stretches that pass a test which only the first ones do. */
  private int leading(Predicate<Stretch> test) {
    int low = 0;
    for (int high = stretches.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (test.test(stretches.get(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
