package org.isopath.tools.estimatepsi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.isopath.cohort.internal.rows.RetentionRow;
import org.isopath.core.Parallel;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.internal.Flag;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.graph.Form;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.model.LocalCounts;
import org.isopath.model.Mixture;
import org.isopath.model.internal.library.Flags;
import org.isopath.model.internal.library.IntronReads;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.LibraryModel;

/** The retention of every intron of one island, whether or not a transcript retains it. */
final class Introns {
  private static final double PER_KILOBASE = 1000;

  private final String sample;
  private final Island island;
  private final IslandModel model;
  private final Flags flags;
  private final LibraryBias.Scatter scatter;
  private final boolean hasDepth;

  private Introns(SampleData data, LibraryModel library, Island island) {
    IslandCounts counts = data.paths().in(island);
    this.island = island;
    sample = data.paths().stamp().sample();
    model = library.in(island, counts);
    flags = new Flags(island, counts);
    scatter = library.scatter();
    hasDepth = model.measuresIntrons();
  }

  /** Whether any intron has depth to go by. */
  static boolean areMeasured(SpliceGraph graph, SampleData data) {
    return graph.islands().stream()
        .anyMatch(
            island ->
                data.paths().in(island).coverage().isPresent()
                    && island.transcripts().stream()
                        .anyMatch(one -> !island.introns(one.isoform()).isEmpty()));
  }

  /** The rows of all islands, gene by gene and in genomic order. */
  static List<RetentionRow> rows(SpliceGraph graph, SampleData data, Parallel parallel) {
    LibraryModel library = LibraryModel.of(data.fragments());
    return parallel
        .map(graph.islands(), island -> new Introns(data, library, island).rows())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<RetentionRow> rows() {
    List<RetentionRow> rows = new ArrayList<>();
    for (Gene gene : island.genes()) {
      SortedSet<Isoform> junctions =
          new TreeSet<>(
              Comparator.comparingInt(Isoform::first)
                  .thenComparingInt(Isoform::last)
                  .thenComparing(Isoform::strand));
      for (Transcript transcript : gene.transcripts()) {
        Isoform isoform = transcript.isoform();
        for (int i = 1; i < isoform.size(); i++) {
          if (!island.touch(isoform.segment(i - 1), isoform.segment(i))) {
            junctions.add(
                new Isoform(isoform.strand(), isoform.segment(i - 1), isoform.segment(i)));
          }
        }
      }
      junctions.forEach(junction -> rows.add(row(gene, junction)));
    }
    return rows;
  }

  private RetentionRow row(Gene gene, Isoform junction) {
    String id =
        island.contig()
            + ":"
            + (island.end(junction.first()) + 1)
            + "-"
            + (island.start(junction.last()) - 1)
            + ":"
            + junction.strand();
    Optional<IntronReads> found =
        model.intron(junction.first(), junction.last(), junction.strand());
    double none = Double.NaN;
    if (found.isEmpty()) {
      RetentionRow.Status status =
          hasDepth ? RetentionRow.Status.HIDDEN : RetentionRow.Status.NO_DEPTH;
      return new RetentionRow(
          sample,
          id,
          gene.id(),
          gene.name(),
          none,
          none,
          none,
          none,
          none,
          none,
          none,
          none,
          status,
          List.of());
    }
    IntronReads reads = found.get();
    Optional<Estimate> estimate = estimate(reads);
    Set<Flag> doubts = flags.of(List.of(new Form(junction, List.of(), false)));
    if (reads.uneven()) {
      doubts.add(Flag.UNEVEN_INTRON);
    }
    return new RetentionRow(
        sample,
        id,
        gene.id(),
        gene.name(),
        reads.spliced(),
        reads.overLeft(),
        reads.overRight(),
        PER_KILOBASE * reads.rate(),
        PER_KILOBASE * reads.level().rate(),
        estimate.map(Estimate::psi).orElse(none),
        estimate.map(Estimate::low).orElse(none),
        estimate.map(Estimate::high).orElse(none),
        estimate.isPresent() ? RetentionRow.Status.OK : RetentionRow.Status.NO_FRAGMENTS,
        Flag.names(doubts));
  }

  /**
   * Without a read at either end, depth inside the intron says nothing about this gene's molecules.
   */
  private Optional<Estimate> estimate(IntronReads reads) {
    if (reads.spliced() + Math.min(reads.overLeft(), reads.overRight()) == 0) {
      return Optional.empty();
    }
    double[] lengths = {reads.worth() * reads.places(), reads.junctionPlaces()};
    double[] counts = {reads.excessRate() * lengths[0], reads.spliced()};
    Mixture mixture =
        new Mixture.Builder(lengths)
            .add(counts[0], lengths[0], 0)
            .add(counts[1], 0, lengths[1])
            .build();
    return Optional.of(Estimate.of(new LocalCounts(mixture, counts, lengths, 1), scatter));
  }
}
