package org.isopath.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.io.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphBuilderTest {
  @TempDir Path folder;

  @Test
  void everyTranscriptGetsItsExonsBackAndNoBaseIsInTwoSegments() {
    for (int seed = 0; seed < 50; seed++) {
      List<AnnotatedTranscript> annotation = annotation(seed);
      Map<String, List<Interval>> exons = new HashMap<>();
      Set<Integer> bases = new HashSet<>();
      for (Island island : GraphBuilder.build(annotation).islands()) {
        island.transcripts().forEach(t -> exons.put(t.id(), island.exons(t.isoform())));
        for (int segment = 0; segment < island.segmentCount(); segment++) {
          for (int base = island.start(segment); base <= island.end(segment); base++) {
            assertThat(bases.add(base)).isTrue();
          }
        }
      }
      annotation.forEach(t -> assertThat(exons.get(t.id())).isEqualTo(t.exons()));
    }
  }

  @Test
  void genesShareAnIslandOnlyIfTheirExonsOverlapOnEitherStrand() {
    SpliceGraph graph =
        GraphBuilder.build(
            List.of(
                single("host", Strand.PLUS, new Interval(1, 100), new Interval(901, 1000)),
                single("inIntron", Strand.PLUS, new Interval(101, 200)),
                single("against", Strand.MINUS, new Interval(1000, 1100)),
                single("chained", Strand.UNKNOWN, new Interval(1050, 1200))));

    assertThat(graph.islands())
        .extracting(island -> island.genes().stream().map(Gene::id).toList())
        .containsExactly(List.of("against", "chained", "host"), List.of("inIntron"));
  }

  @Test
  void theDigestIgnoresOrderAndSeesEveryTranscript() {
    List<AnnotatedTranscript> annotation = annotation(1);
    String digest = GraphBuilder.build(annotation).digest();
    Collections.shuffle(annotation, new Random(2));

    assertThat(GraphBuilder.build(annotation).digest()).isEqualTo(digest);
    assertThat(GraphBuilder.build(annotation.subList(1, annotation.size())).digest())
        .isNotEqualTo(digest);
  }

  @Test
  void theGraphFileAndTheExportedGtfHoldTheSameGraph() {
    SpliceGraph graph = GraphBuilder.build(annotation(3));
    Path gtf = folder.resolve("graph.gtf");
    GtfWriter.write(Output.direct(gtf), graph);

    assertThat(GraphFile.read(write("graph.json.gz", graph)))
        .usingRecursiveComparison()
        .ignoringFields("splicing")
        .isEqualTo(graph);
    assertThat(GraphBuilder.build(Annotations.read(List.of(gtf), Log.silent())).digest())
        .isEqualTo(graph.digest());
  }

  @Test
  void aGraphFileWithAnyPartCutOffOrAnyBoundChangedIsRefused() throws IOException {
    Path file =
        write("graph.json", GraphBuilder.build(Transcripts.gene(Strand.PLUS, "1-100 201-300")));
    byte[] whole = Files.readAllBytes(file);
    for (int size = 0; size < whole.length - 2; size++) {
      Files.write(file, Arrays.copyOf(whole, size));
      assertThatThrownBy(() -> GraphFile.read(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("build-splice-graph");
    }
    Files.write(file, whole);
    Files.writeString(file, Files.readString(file).replace("[1,99,", "[1,98,"));
    assertThatThrownBy(() -> GraphFile.read(file)).hasMessageContaining("do not match its digest");
  }

  @Test
  void anotherKindOfFileIsNamedAsSuch() throws IOException {
    Path file =
        Files.writeString(folder.resolve("x"), "{\"format\": \"isopath-fraglen\", \"version\": 1}");

    assertThatThrownBy(() -> GraphFile.read(file)).hasMessageContaining("but 'isopath-fraglen'");
  }

  private Path write(String name, SpliceGraph graph) {
    GraphFile.write(Output.direct(folder.resolve(name)), graph);
    return folder.resolve(name);
  }

  private static AnnotatedTranscript single(String id, Strand strand, Interval... exons) {
    return new AnnotatedTranscript(id, id, id, "c", strand, List.of(exons));
  }

  private static List<AnnotatedTranscript> annotation(int seed) {
    Random random = new Random(seed);
    List<AnnotatedTranscript> transcripts = new ArrayList<>();
    for (int gene = 0; gene < 8; gene++) {
      Strand strand = Strand.of("+-.".charAt(random.nextInt(3)));
      transcripts.addAll(Transcripts.random(random, "G" + gene, random.nextInt(5000), strand));
    }
    return transcripts;
  }
}
