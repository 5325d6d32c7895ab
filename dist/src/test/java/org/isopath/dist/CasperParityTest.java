package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.counts.Reads;
import org.isopath.graph.GraphFile;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.model.StartDistribution;
import org.isopath.stats.Vectors;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.RealData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Against the R package casper on its own example. docs/methods/isoforms.md has the differences.
 */
@RealData
class CasperParityTest {
  private Workspace work;
  private SpliceGraph graph;

  @BeforeEach
  void buildGraph(@TempDir Path folder) {
    work = new Workspace(folder).buildGraph(casper("hg19DB.gtf"));
    graph = GraphFile.read(work.file("graph.json.gz"));
  }

  @Test
  void cutsTheSameSegments() {
    assertThat(graph.islands().stream().flatMap(island -> segments(island).stream()))
        .containsExactlyInAnyOrderElementsOf(
            Workspace.rows(casper("expected.exons.tsv"), "start", "end").stream()
                .map(row -> String.join("-", row))
                .toList());
  }

  @Test
  void countsTheSamePairsButForShortInsertsAndStrays() {
    work.count(casper("K562.bam"), "--min-overhang", 1, "--multimappers", "primary");
    PathCounts ours = PathsFile.read(work.file("paths.tsv.gz"), graph);
    double shared = 0;
    double onlyOurs = 0;
    double onlyTheirs = 0;
    for (Island island : graph.islands()) {
      Map<ExonPath, Double> theirs = new HashMap<>();
      theirCounts(island).forEach(count -> theirs.put(count.path(), count.fragments()));
      for (PathCount count : ours.in(island).paths()) {
        double both = Math.min(count.fragments(), theirs.getOrDefault(count.path(), 0.0));
        theirs.merge(count.path(), -both, Double::sum);
        shared += both;
        onlyOurs += count.path().isPaired() ? count.fragments() - both : 0;
      }
      double extra = theirs.values().stream().mapToDouble(n -> n).sum();
      assertThat(extra)
          .isLessThanOrEqualTo(
              ours.in(island).strays().stream().mapToDouble(PathCount::fragments).sum());
      onlyTheirs += extra;
    }

    assertThat(List.of(shared, onlyOurs, onlyTheirs)).containsExactly(4414.0, 7.0, 116.0);
  }

  @Test
  void findsTheSameModesFromTheSameCountsAndDistributions() {
    Stamp stamp = new Stamp("K562", graph.digest());
    List<IslandCounts> counts =
        graph.islands().stream()
            .map(island -> new IslandCounts(theirCounts(island), List.of()))
            .toList();
    PathsFile.write(Output.direct(work.file("paths.tsv.gz")), new PathCounts(stamp, counts));
    FragmentModel.given(stamp, Reads.paired(75, 1), theirLengths())
        .withStarts(List.of(theirStarts()))
        .write(Output.direct(work.file("fraglen.json")));

    Map<String, Double> ours =
        Workspace.column(
            work.quantify("--model", "casper", "--prior-q", 2), "transcript_id", "read_share");

    Map<String, Double> theirs = Workspace.column(casper("expected.exp.tsv"), "transcript", "pi");
    // casper counts each fragment twice in an island with genes on both strands.
    List<String> comparable =
        graph.islands().stream()
            .filter(island -> island.genes().size() == 1 && island.transcripts().size() > 1)
            .flatMap(island -> island.transcripts().stream())
            .map(transcript -> transcript.id())
            .filter(ours::containsKey)
            .toList();
    Map<String, Double> errors = Workspace.column(casper("expected.exp.tsv"), "transcript", "se");
    assertThat(comparable)
        .hasSize(24)
        .allSatisfy(
            id ->
                assertThat(ours.get(id))
                    .as(id)
                    .isCloseTo(theirs.get(id), within(0.12 * errors.get(id))));
    assertThat(comparable)
        .filteredOn(id -> Math.abs(ours.get(id) - theirs.get(id)) > 0.01)
        .hasSize(2);
  }

  private static Path casper(String name) {
    return DataFiles.real("casper-k562/" + name);
  }

  private static List<String> segments(Island island) {
    return IntStream.range(0, island.segmentCount())
        .mapToObj(i -> island.start(i) + "-" + island.end(i))
        .toList();
  }

  private static List<PathCount> theirCounts(Island island) {
    List<String> segments = segments(island);
    Map<ExonPath, Double> counts = new HashMap<>();
    for (List<String> row :
        Workspace.rows(casper("expected.pathcounts.tsv"), "left", "right", "count")) {
      int[] left =
          Arrays.stream(row.get(0).split(",")).mapToInt(segments::indexOf).sorted().toArray();
      int[] right =
          Arrays.stream(row.get(1).split(",")).mapToInt(segments::indexOf).sorted().toArray();
      if (left[0] >= 0) {
        counts.merge(
            new ExonPath(Strand.UNKNOWN, left, right), Double.parseDouble(row.get(2)), Double::sum);
      }
    }
    return counts.entrySet().stream()
        .map(entry -> new PathCount(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static LengthDistribution theirLengths() {
    double[] counts = new double[1000];
    Workspace.column(casper("expected.fraglen.tsv"), "length", "count")
        .forEach((length, count) -> counts[Integer.parseInt(length)] = count);
    return new LengthDistribution(Vectors.normalised(counts));
  }

  private static StartDistribution theirStarts() {
    double[] cumulative =
        Workspace.rows(casper("expected.startcdf.tsv"), "cdf").stream()
            .mapToDouble(row -> Double.parseDouble(row.get(0)))
            .toArray();
    double[] shares = new double[cumulative.length - 1];
    Arrays.setAll(shares, bin -> Math.max(1e-12, cumulative[bin + 1] - cumulative[bin]));
    return new StartDistribution(1, shares);
  }
}
