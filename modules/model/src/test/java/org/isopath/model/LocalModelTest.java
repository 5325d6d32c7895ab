package org.isopath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopath.testkit.Genes.gene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isopath.core.Log;
import org.isopath.core.io.Stamp;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.Form;
import org.isopath.graph.GraphBuilder;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.SpliceModules;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.model.internal.library.LocalEvidence;
import org.isopath.stats.Vectors;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fragments here are every start and length on every transcript, walked base by base. */
class LocalModelTest {
  /** Effective lengths may leave out this share of the longest fragments. */
  private static final double LEFT_OUT_PERCENT = 0.01;

  private static final int READ = 40;
  private static final int OVERHANG = 4;
  private static final LengthDistribution LENGTHS = LengthDistribution.normal(90, 10, READ);

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void countsOverLengthsAreMoleculesForEveryEventType(boolean paired) {
    List<Genes.Builder> genes =
        List.of(
            gene("tinyFlanks")
                .transcript("a", 1, 200, 301, 310, 401, 415, 501, 512, 601, 800)
                .transcript("b", 1, 200, 301, 310, 501, 512, 601, 800),
            gene("nearStart")
                .minus()
                .transcript("a", 1, 300, 401, 500, 601, 630)
                .transcript("b", 1, 300, 601, 630),
            gene("site").transcript("a", 1, 203, 401, 600).transcript("b", 1, 200, 401, 600),
            gene("exclusive")
                .transcript("a", 1, 200, 301, 320, 701, 900)
                .transcript("b", 1, 200, 401, 600, 701, 900),
            gene("retained").transcript("a", 1, 600).transcript("b", 1, 150, 451, 600),
            gene("first").transcript("a", 1, 25, 701, 900).transcript("b", 201, 500, 701, 900));
    for (Genes.Builder gene : genes) {
      assertMolecules(Genes.graph(gene), paired, Map.of("a", 3.0, "b", 7.0), LEFT_OUT_PERCENT);
    }
  }

  @Test
  void transcriptsThatEndNearTheEventAreWeighedByTheirAbundance() {
    SpliceGraph graph =
        Genes.graph(
            gene("G")
                .transcript("a", 1, 300, 401, 450, 601, 900)
                .transcript("aShort", 281, 300, 401, 450, 601, 900)
                .transcript("b", 1, 300, 601, 900));

    assertMolecules(graph, true, Map.of("a", 10.0, "aShort", 50.0, "b", 40.0), 0.5);
  }

  @Test
  void fragmentsOfATranscriptWithNeitherFormAreLeftOut() {
    SpliceGraph graph =
        Genes.graph(
            gene("G")
                .transcript("a", 1, 300, 401, 550, 801, 1100)
                .transcript("b", 1, 300, 801, 1100)
                .transcript("rival", 1, 300, 401, 700));

    LocalCounts counts =
        assertMolecules(graph, true, Map.of("a", 10.0, "b", 30.0, "rival", 90.0), 0.5);

    assertThat(counts.reliability()).isBetween(0.05, 0.9);
  }

  @Test
  void fragmentsOfAReadThroughGeneAreLeftOut() {
    SpliceGraph graph =
        Genes.graph(
            gene("G")
                .transcript("a", 1, 300, 401, 550, 801, 1100)
                .transcript("b", 1, 300, 801, 1100),
            gene("H").transcript("through", 1, 300, 401, 550, 2001, 2600));

    assertMolecules(graph, true, Map.of("a", 10.0, "b", 30.0, "through", 90.0), 0.5);
  }

  @Test
  void aRetentionCandidateTakesItsSurroundingsFromTheSplicedTranscript() {
    Genes.Builder both =
        gene("G").transcript("b", 1, 200, 301, 320, 501, 700).transcript("a", 1, 200, 301, 700);
    SpliceGraph candidates =
        new GraphBuilder()
            .everyIntron(true)
            .add(Genes.transcripts(both).subList(0, 1), Transcript.Origin.ANNOTATED)
            .build();
    Island truth =
        new GraphBuilder()
            .everyIntron(true)
            .add(Genes.transcripts(both), Transcript.Origin.ANNOTATED)
            .build()
            .islands()
            .get(0);
    Event event = Events.of(candidates, Log.silent()).get(1);

    LocalCounts counts =
        new LocalModel(
                model(true),
                event.island(),
                fragments(truth, true, Map.of("a", 2.0, "b", 5.0)),
                false)
            .counts(event.gene(), event.forms());

    assertThat(event.inclusion().transcripts()).isEmpty();
    assertThat(counts.uniqueCounts()[0] / counts.uniqueLengths()[0])
        .isCloseTo(2, withinPercentage(0.01));
  }

  @Test
  void eachPatternOfAModuleExpectsTheFragmentsThatItGets() {
    SpliceGraph graph =
        Genes.graph(
            gene("G")
                .transcript("a", 1, 200, 301, 330, 401, 460, 601, 800)
                .transcript("b", 1, 200, 301, 330, 601, 800)
                .transcript("c", 1, 200, 401, 460, 601, 800)
                .transcript("d", 1, 200, 601, 800));
    Map<String, Double> molecules = Map.of("a", 1.0, "b", 2.0, "c", 3.0, "d", 4.0);
    SpliceModule module = SpliceModules.of(graph).get(0);
    double[] abundances =
        module.isoforms().stream().mapToDouble(form -> molecules(form, molecules)).toArray();

    Mixture mixture =
        new LocalModel(
                model(true), module.island(), fragments(module.island(), true, molecules), false)
            .counts(module.gene(), module.isoforms())
            .mixture();

    assertThat(mixture.classCount()).isGreaterThan(4);
    for (int c = 0; c < mixture.classCount(); c++) {
      assertThat(mixture.expected(c, abundances))
          .isCloseTo(mixture.count(c), withinPercentage(LEFT_OUT_PERCENT));
    }
  }

  @Test
  void aLastExonThatEndsEarlyMisleadsExonBodiesButNotJunctionsAndIsFlagged() {
    SpliceGraph graph =
        Genes.graph(
            gene("G").transcript("near", 1, 300, 1001, 3000).transcript("far", 1, 300, 5001, 6000));
    Island shortened =
        Genes.graph(
                gene("G")
                    .transcript("near", 1, 300, 1001, 1400)
                    .transcript("far", 1, 300, 5001, 6000))
            .islands()
            .get(0);
    Event event = Events.of(graph, Log.silent()).get(0);

    LocalEvidence evidence =
        new LocalModel(
                model(true),
                event.island(),
                fragments(shortened, true, Map.of("near", 2.0, "far", 2.0)),
                false)
            .evidence(event.gene(), event.forms());

    assertThat(SharePosterior.mode(evidence.junctions().likelihood(), 0).shares())
        .containsExactly(new double[] {0.5, 0.5}, within(1e-3));
    assertThat(Vectors.max(SharePosterior.mode(evidence.all().likelihood(), 0).shares()))
        .isGreaterThan(0.8);
    assertThat(evidence.flags()).containsExactly(Flag.JUNCTIONS_AND_EXONS_DISAGREE);
  }

  private static LocalCounts assertMolecules(
      SpliceGraph graph, boolean paired, Map<String, Double> molecules, double percent) {
    Event event =
        Events.of(graph, Log.silent()).stream()
            .filter(
                found ->
                    found.skipping().transcriptIds().contains("b")
                        || found.inclusion().transcriptIds().contains("b"))
            .findFirst()
            .orElseThrow();
    LocalEvidence evidence =
        new LocalModel(
                model(paired),
                event.island(),
                fragments(event.island(), paired, molecules),
                graph.genesAreEvents())
            .evidence(event.gene(), event.forms());
    for (LocalCounts counts : List.of(evidence.all(), evidence.junctions())) {
      for (int form = 0; form < 2; form++) {
        assertThat(counts.uniqueCounts()[form] / counts.uniqueLengths()[form])
            .as("form %d of %s", form, event.id())
            .isCloseTo(molecules(event.forms().get(form), molecules), withinPercentage(percent));
      }
    }
    assertThat(evidence.flags()).isEmpty();
    return evidence.all();
  }

  private static double molecules(Form form, Map<String, Double> molecules) {
    return form.transcriptIds().stream().mapToDouble(molecules::get).sum();
  }

  private static PathModel model(boolean paired) {
    Reads reads = paired ? Reads.paired(READ, OVERHANG) : Reads.single(READ, OVERHANG);
    return PathModel.of(FragmentModel.given(new Stamp("s", "g"), reads, LENGTHS));
  }

  private static IslandCounts fragments(
      Island island, boolean paired, Map<String, Double> molecules) {
    Map<ExonPath, Double> counts = new TreeMap<>();
    for (Transcript transcript : island.transcripts()) {
      int[] bases =
          Arrays.stream(transcript.isoform().segments())
              .flatMap(segment -> IntStream.range(0, island.length(segment)).map(base -> segment))
              .toArray();
      for (int length = READ; length <= LENGTHS.longest(); length++) {
        double weight = molecules.get(transcript.id()) * LENGTHS.probabilities()[length];
        for (int start = 0; start + length <= bases.length; start++) {
          int[] left = read(bases, start);
          int[] right = read(bases, start + length - READ);
          if (paired) {
            counts.merge(new ExonPath(Strand.UNKNOWN, left, right), weight, Double::sum);
          } else {
            counts.merge(new ExonPath(Strand.UNKNOWN, left, new int[0]), weight / 2, Double::sum);
            counts.merge(new ExonPath(Strand.UNKNOWN, new int[0], right), weight / 2, Double::sum);
          }
        }
      }
    }
    List<PathCount> paths = new ArrayList<>();
    counts.forEach((path, count) -> paths.add(new PathCount(path, count)));
    return new IslandCounts(paths, List.of());
  }

  private static int[] read(int[] bases, int start) {
    return Arrays.stream(bases, start + OVERHANG - 1, start + READ - OVERHANG + 1)
        .distinct()
        .toArray();
  }
}
