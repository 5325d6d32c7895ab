package org.isopath.tools.splicereport;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.core.sample.Strandedness;
import org.isopath.counts.ExonPath;
import org.isopath.counts.FragmentEnds;
import org.isopath.counts.Histogram;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.LengthEvidence;
import org.isopath.counts.Library;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.testkit.Genes;

/** Writes the files of a small study: a gene with a skipped exon, in two groups of two samples. */
final class Experiment {
  static final String EVENT = "G;SE:chr1:400-1001:1100-2001:+";
  static final String SKIPPING_ARC = "400-2001";
  static final List<String> SAMPLES = List.of("a1", "a2", "b1", "b2");
  static final String PAIRED_HEADER = "event_id contrast pairs delta_psi p_value fdr status";

  private static final Reads READS = Reads.single(100, 8);

  final Path folder;
  final SpliceGraph graph;

  Experiment(Path folder, String geneName) {
    this(
        folder,
        Genes.gene("G")
            .named(geneName)
            .transcript("long", 101, 400, 1001, 1100, 2001, 2300)
            .transcript("short", 101, 400, 2001, 2300));
  }

  Experiment(Path folder, Genes.Builder... genes) {
    this.folder = folder;
    this.graph = Genes.graph(genes);
    Genes.writeGraph(folder.resolve("genes.graph.json.gz"), graph);
  }

  /** Sample i, from 1, has 10 i and 11 i fragments on the inclusion arcs, and 30 that skip. */
  Experiment complete() {
    table("samples.csv", "sample condition subject", "a1 a p", "a2 a q", "b1 b p", "b2 b q");
    table("all.pairadise.tsv", PAIRED_HEADER, EVENT + " b_vs_a 2 0.25 0.001 0.002 ok");
    for (int i = 1; i <= SAMPLES.size(); i++) {
      String sample = SAMPLES.get(i - 1);
      paths(sample, read(10 * i, 0, 1), read(11 * i, 1, 2), read(30, 0, 2), read(50, 0));
      library(sample, 100_000, Strandedness.REVERSE);
    }
    return this;
  }

  /** Single reads that visit {@code segments}. */
  static PathCount read(double fragments, int... segments) {
    return new PathCount(new ExonPath(Strand.UNKNOWN, segments, new int[0]), fragments);
  }

  /** Writes a sample's counts in the first island, and its fragment model. */
  void paths(String sample, PathCount... counts) {
    paths(sample, new IslandCounts(List.of(counts), List.of()));
  }

  /** The same with a read depth, which is a function of the first base of a bin. */
  void paths(String sample, IntUnaryOperator depth, PathCount... counts) {
    Bins bins = Bins.of(graph.islands().get(0));
    int[] bases =
        IntStream.range(0, bins.size())
            .map(bin -> depth.applyAsInt(bins.start(bin)) * bins.length(bin))
            .toArray();
    Coverage coverage = new Coverage(bins, false, Map.of(Coverage.Track.BASES, bases));
    paths(sample, new IslandCounts(List.of(counts), List.of(), Optional.of(coverage)));
  }

  private void paths(String sample, IslandCounts counts) {
    Stamp stamp = new Stamp(sample, graph.digest(), READS.minOverhang());
    PathsFile.write(output(sample + ".paths.tsv.gz"), new PathCounts(stamp, List.of(counts)));
    model(sample).write(output(sample + ".fraglen.json"));
  }

  FragmentModel model(String sample) {
    return FragmentModel.given(
        new Stamp(sample, graph.digest()), READS, LengthDistribution.normal(150, 20, 100));
  }

  void library(String sample, long counted, Strandedness strandedness, String... warnings) {
    LengthEvidence none = new LengthEvidence(Histogram.of(new long[0]), Histogram.of(new long[0]));
    new Library(
            sample,
            graph.digest(),
            counted + 10,
            Map.of("counted", counted, "unmapped", 10L),
            Library.Layout.SINGLE,
            Library.Order.COORDINATE,
            strandedness,
            0,
            0,
            List.of(warnings),
            READS,
            none,
            none,
            List.of(),
            FragmentEnds.NONE)
        .write(output(sample + ".library.json"));
  }

  /** Writes a table whose cells are given between blanks. */
  Path table(String name, String... rows) {
    output(name).writeText(String.join("\n", rows).replace(' ', '\t') + "\n");
    return folder.resolve(name);
  }

  private Output output(String name) {
    return Output.direct(folder.resolve(name));
  }
}
