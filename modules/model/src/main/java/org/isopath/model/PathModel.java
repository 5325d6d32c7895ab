package org.isopath.model;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.Reads;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.model.internal.bias.StartWeights;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.LibraryModel;
import org.jspecify.annotations.Nullable;

/** A {@link FragmentModel} made ready to give path probabilities. Thread-safe. */
public final class PathModel implements LibraryModel {
  /** The work for a pair grows with the square of this. */
  private static final int MAX_READ_LENGTHS = 8;

  /** Read lengths within this share of each other count as one, as 148 to 151 do after trimming. */
  private static final double ALIKE_READ_LENGTHS = 0.02;

  /** The effective lengths of events and modules leave out this share of longest fragments. */
  private static final double NEGLIGIBLE_TAIL = 1e-4;

  /** Most transcripts are shorter, and many have the same length. */
  private static final int KEPT_LENGTHS = 4096;

  private final AtomicReferenceArray<@Nullable Placements> kept =
      new AtomicReferenceArray<>(KEPT_LENGTHS);
  private final FragmentModel fragments;
  private final boolean published;
  private final ReadLengths allReadLengths;
  private final ReadLengths readLengths;
  private final int shortest;
  private final int longestUsual;
  private final double paired;
  private final Strand[] pathStrands;

  /** By length: the probability of that length or a shorter one, and the sum of length times it. */
  private final double[] cumulative;

  private final double[] cumulativeLength;

  private PathModel(FragmentModel fragments, boolean published) {
    this.fragments = fragments;
    this.published = published;
    allReadLengths = ReadLengths.of(fragments.reads().lengths());
    readLengths =
        allReadLengths.thinned(MAX_READ_LENGTHS).joined(published ? 0 : ALIKE_READ_LENGTHS);
    shortest = 2 * fragments.reads().margin() + 1;
    paired = fragments.reads().pairedShare();
    pathStrands =
        fragments.reads().isStranded()
            ? new Strand[] {Strand.PLUS, Strand.MINUS}
            : new Strand[] {Strand.UNKNOWN};
    double[] probabilities = fragments.lengths().probabilities();
    cumulative = new double[probabilities.length];
    cumulativeLength = new double[probabilities.length];
    for (int length = shortest; length < probabilities.length; length++) {
      cumulative[length] = cumulative[length - 1] + probabilities[length];
      cumulativeLength[length] = cumulativeLength[length - 1] + length * probabilities[length];
    }
    int usual = cumulative.length - 1;
    while (usual > 0
        && cumulative[usual - 1] > (1 - NEGLIGIBLE_TAIL) * cumulative[cumulative.length - 1]) {
      usual--;
    }
    longestUsual = usual;
  }

  /** The model in which a length is likelier the more places a transcript has for it. */
  public static PathModel of(FragmentModel fragments) {
    return new PathModel(fragments, false);
  }

  /** The model of Rossell et al. (2014), in which a transcript only cuts off the longer lengths. */
  public static PathModel published(FragmentModel fragments) {
    return new PathModel(fragments, true);
  }

  public FragmentModel fragments() {
    return fragments;
  }

  @Override
  public IslandModel in(Island island, IslandCounts counts) {
    return isoform -> under(island, isoform);
  }

  @Override
  public int reach() {
    return (int) (fragments.summary().meanLength() + 2 * fragments.summary().sdLength());
  }

  /** The probabilities of paths under {@code isoform}. */
  public PathProbabilities under(Island island, Isoform isoform) {
    int length = island.length(isoform);
    return new PathProbabilities(
        this, island, isoform, placements(length, isoform.strand()), effectiveLength(length));
  }

  /** The same where fragments start at these rates, which then change the effective length too. */
  public PathProbabilities under(Island island, Isoform isoform, StartWeights starts) {
    Placements placements = Placements.absolute(shortest, cumulative, cumulativeLength, starts);
    double fitting = cumulative[Math.min(island.length(isoform), cumulative.length - 1)];
    return new PathProbabilities(
        this,
        island,
        isoform,
        placements,
        placements.total() > 0 ? placements.total() / fitting : 1);
  }

  /**
   * The mean number of places in a transcript of {@code length} bases for the fragments that fit
   * it. A molecule yields fragments in proportion to this.
   */
  public double effectiveLength(int length) {
    int longest = Math.min(length, cumulative.length - 1);
    return cumulative[longest] > 0
        ? Math.max(1, length + 1 - cumulativeLength[longest] / cumulative[longest])
        : 1;
  }

  /**
   * The probability that a fragment of a transcript on {@code strand} has these reads, and that the
   * library puts it on the strand {@code told}.
   */
  double layoutProbability(Strand told, boolean hasLeft, boolean hasRight, Strand strand) {
    if (told == Strand.UNKNOWN) {
      return hasLeft && hasRight ? paired : (1 - paired) / 2;
    }
    Reads reads = fragments.reads();
    double error = strand == Strand.UNKNOWN ? Reads.UNSTRANDED : reads.strandError();
    double side = strand.opposes(told) ? error : 1 - error;
    if (hasLeft && hasRight) {
      return side * paired;
    }
    boolean sense = hasLeft == (told == Strand.PLUS);
    double all = reads.pairs() + reads.loneSense() + reads.loneAntisense();
    return side * (sense ? reads.loneSense() : reads.loneAntisense()) / all;
  }

  /** The length that all but a negligible share of the fragments keep within. */
  int longestUsual() {
    return longestUsual;
  }

  /** The strands that the library's paths have; shared. */
  Strand[] pathStrands() {
    return pathStrands;
  }

  private Placements placements(int length, Strand strand) {
    if (strand == Strand.UNKNOWN || length >= KEPT_LENGTHS) {
      return newPlacements(length, strand);
    }
    Placements placements = kept.get(length);
    if (placements == null) {
      placements = newPlacements(length, strand);
      kept.set(length, placements);
    }
    return placements;
  }

  private Placements newPlacements(int length, Strand strand) {
    StartDistribution starts =
        strand == Strand.UNKNOWN ? StartDistribution.UNIFORM : fragments.startsFor(length);
    return Placements.relative(shortest, fragments.lengths(), starts.on(length), published);
  }

  /** The few read lengths that probabilities are summed over. */
  ReadLengths readLengths() {
    return readLengths;
  }

  boolean omitsReadLengths() {
    return readLengths.lengths().length < allReadLengths.lengths().length;
  }

  /** Every read length that was seen. */
  ReadLengths allReadLengths() {
    return allReadLengths;
  }
}
