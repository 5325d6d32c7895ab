package org.isopath.tools.dicefit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isopath.core.InputException;
import org.isopath.core.Parallel;
import org.isopath.core.Progress;
import org.isopath.core.cli.Context;
import org.isopath.counts.PathCounts;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.model.GeneMixtures;
import org.isopath.model.Mixture;
import org.isopath.model.SampleFiles;
import org.isopath.model.internal.library.Flags;
import org.isopath.model.internal.library.LibraryModel;

/**
 * The fragments of one gene in every sample.
 *
 * @param mixtures over the gene's transcripts, in the order of the sheet
 * @param flags those that any sample has
 */
record GeneCourse(Island island, Gene gene, List<Mixture> mixtures, Set<Flag> flags) {
  /** Reads one sample at a time, and keeps only its classes of fragments. */
  static List<GeneCourse> read(SpliceGraph graph, List<SampleFiles> samples, Context context) {
    List<GeneCourse> genes = new ArrayList<>();
    for (Island island : graph.islands()) {
      island
          .genes()
          .forEach(
              gene ->
                  genes.add(
                      new GeneCourse(island, gene, new ArrayList<>(), EnumSet.noneOf(Flag.class))));
    }
    try (Progress progress = context.log().progress("reading samples", samples.size())) {
      for (SampleFiles files : samples) {
        PathCounts counts = files.readCounts(graph);
        counts.noteOfWhatIsMissing().ifPresent(context.log()::note);
        List<Mixture> mixtures = mixtures(graph, files, counts, context.parallel());
        List<Set<Flag>> flags = flags(graph, counts, context.parallel());
        for (int gene = 0; gene < genes.size(); gene++) {
          genes.get(gene).mixtures().add(mixtures.get(gene));
          genes.get(gene).flags().addAll(flags.get(gene));
        }
        progress.advance(1);
      }
    }
    return genes;
  }

  int isoformCount() {
    return gene.transcripts().size();
  }

  double fragments() {
    return mixtures.stream().mapToDouble(Mixture::total).sum();
  }

  /** The fragments at each time, summed over its samples. */
  double[] fragments(Timeline timeline) {
    double[] fragments = new double[timeline.size()];
    for (int sample = 0; sample < mixtures.size(); sample++) {
      fragments[timeline.timeOfSample()[sample]] += mixtures.get(sample).total();
    }
    return fragments;
  }

  /** The sets whose shares are reported: each transcript, then the spliced ones if some is not. */
  List<int[]> sets() {
    List<int[]> sets = new ArrayList<>();
    IntStream.range(0, isoformCount()).forEach(isoform -> sets.add(new int[] {isoform}));
    int[] spliced = spliced();
    if (spliced.length > 0 && spliced.length < isoformCount()) {
      sets.add(spliced);
    }
    return sets;
  }

  /**
   * The transcripts that are not pre-mRNA, whether the graph added that or the annotation has it.
   */
  private int[] spliced() {
    List<Transcript> transcripts = gene.transcripts();
    int first = transcripts.stream().mapToInt(own -> own.isoform().first()).min().orElseThrow();
    int last = transcripts.stream().mapToInt(own -> own.isoform().last()).max().orElseThrow();
    int span = island.end(last) - island.start(first) + 1;
    if (transcripts.stream().allMatch(own -> island.introns(own.isoform()).isEmpty())) {
      return new int[0];
    }
    return IntStream.range(0, transcripts.size())
        .filter(d -> transcripts.get(d).origin() != Transcript.Origin.PRE_MRNA)
        .filter(d -> island.length(transcripts.get(d).isoform()) < span)
        .toArray();
  }

  private static List<Set<Flag>> flags(SpliceGraph graph, PathCounts counts, Parallel parallel) {
    Function<Island, List<Set<Flag>>> ofGenes =
        island -> island.genes().stream().map(new Flags(island, counts.in(island))::of).toList();
    return parallel.map(graph.islands(), ofGenes).stream().flatMap(List::stream).toList();
  }

  private static List<Mixture> mixtures(
      SpliceGraph graph, SampleFiles files, PathCounts counts, Parallel parallel) {
    LibraryModel model = files.readLibraryModel();
    List<Mixture> mixtures =
        parallel
            .map(graph.islands(), island -> GeneMixtures.of(model, island, counts.in(island)))
            .stream()
            .flatMap(List::stream)
            .toList();
    if (mixtures.stream().allMatch(mixture -> mixture.classCount() == 0)) {
      throw InputException.in(
          files.paths(),
          "no fragment fits a transcript at the fragment lengths of %s; check them, or leave the sample out"
              .formatted(files.fraglen()));
    }
    return mixtures;
  }
}
