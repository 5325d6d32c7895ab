package org.isopath.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.core.io.Output;
import org.isopath.graph.internal.Cds;
import org.isopath.graph.internal.TranscriptDetails;
import org.isopath.graph.internal.event.SplicingSearch;
import org.isopath.graph.internal.index.GraphIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphIndexTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theIndexAndTheJsonGiveTheGraphThatWasWritten(boolean everyIntron) throws IOException {
    SpliceGraph graph = graph(1, 300, everyIntron);
    Path file = write("graph.json.gz", SplicingSearch.complete(graph, new Parallel(2)));
    Path unpacked = Files.write(folder.resolve("graph.dat"), unpack(file));

    assertThat(Files.size(file)).as("several members").isGreaterThan(200_000);
    assertThat(GraphFile.read(file).splicing()).isInstanceOf(GraphIndex.class);
    assertThat(describe(GraphFile.read(file))).isEqualTo(describe(graph));
    assertThat(describe(GraphFile.read(unpacked))).isEqualTo(describe(graph));
    assertThat(unpacked).hasSameBinaryContentAs(write("graph.json", graph));
  }

  @Test
  void anIndexBehindOtherJsonIsPassedOver() throws IOException {
    Path file = write("graph.json.gz", graph(1, 3, false));
    byte[] whole = Files.readAllBytes(file);
    String json = new String(unpack(file), UTF_8);
    Output.direct(file).writeText(json);
    int indexStart = (int) Files.size(file);

    Output.direct(file).writeText(json.replace("\"G1\",[", "\"new\",["));
    Files.write(
        file, Arrays.copyOfRange(whole, indexStart, whole.length), StandardOpenOption.APPEND);

    assertThat(describe(GraphFile.read(file)))
        .isEqualTo(describe(graph(1, 3, false)).replace("name=G1,", "name=new,"))
        .contains("name=new,");
  }

  @Test
  void aFileWithAnyByteChangedOrAnyEndCutOffIsRefusedOrGivesTheSameGraph() throws IOException {
    SpliceGraph graph = graph(2, 1, false);
    Path file = write("graph.json.gz", graph);
    byte[] whole = Files.readAllBytes(file);
    int refused = 0;
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 1;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
        Files.write(file, damaged);
        try {
          assertThat(describe(GraphFile.read(file))).isEqualTo(describe(graph));
        } catch (InputException e) {
          refused++;
        }
      }
    }
    // No checksum covers the first header's time and system, or the padding of a DEFLATE stream.
    assertThat(refused).isGreaterThan(2 * whole.length - 20);
  }

  @Test
  void otherDetailsGiveOtherEventsThanThoseOfTheIndex() {
    SpliceGraph built =
        GraphBuilder.build(Transcripts.gene(Strand.PLUS, "1-100 501-600", "201-300 501-600"));
    SpliceGraph graph = GraphFile.read(write("graph.json.gz", built));
    Set<String> partial = Set.of(graph.islands().get(0).transcripts().get(0).id());

    assertThat(Events.of(graph, Log.silent())).hasSize(1);
    assertThat(Events.of(graph.withDetails(new TranscriptDetails(Map.of(), partial)), Log.silent()))
        .isEmpty();
  }

  @Test
  void theIndexOfAGraphDoesNotChangeWithinItsVersion() throws IOException {
    ByteArrayOutputStream index = new ByteArrayOutputStream();
    GraphIndex.write(index, new byte[0], graph(3, 300, true));
    CRC32 checksum = new CRC32();
    checksum.update(index.toByteArray());

    assertThat(checksum.getValue())
        .as("stored files have the old layout, events or modules: raise GraphIndex.VERSION")
        .isEqualTo(727_348_137L);
  }

  /** Random genes on two contigs, with every origin, coding regions and partial transcripts. */
  private static SpliceGraph graph(int seed, int genes, boolean everyIntron) {
    Random random = new Random(seed);
    GraphBuilder builder = new GraphBuilder().everyIntron(everyIntron);
    Map<String, Cds> coding = new HashMap<>();
    Set<String> partial = new HashSet<>();
    for (int gene = 0; gene < genes; gene++) {
      Strand strand = Strand.of("+-.".charAt(random.nextInt(3)));
      String contig = gene % 2 == 0 ? "chr1" : "chr\u00e9";
      for (AnnotatedTranscript one :
          Transcripts.random(random, "G" + gene, random.nextInt(10_000_000), strand)) {
        builder.add(
            List.of(
                new AnnotatedTranscript(
                    one.id(), one.geneId(), one.geneName(), contig, strand, one.exons())),
            List.of(Transcript.Origin.values()).get(random.nextInt(3)));
        if (random.nextBoolean()) {
          coding.put(one.id(), new Cds(one.exons(), random.nextInt(3)));
        } else if (random.nextInt(5) == 0) {
          partial.add(one.id());
        }
      }
    }
    return builder.build().withDetails(new TranscriptDetails(coding, partial));
  }

  private static String describe(SpliceGraph graph) {
    List<Object> parts = new ArrayList<>(List.of(graph.digest(), graph.everyIntron()));
    for (Island island : graph.islands()) {
      parts.add(List.of(island.index(), island.contig(), island.genes()));
      for (int segment = 0; segment < island.segmentCount(); segment++) {
        parts.add(new Interval(island.start(segment), island.end(segment)));
      }
      for (Transcript transcript : island.transcripts()) {
        parts.add(List.of(graph.details().cds(transcript), graph.details().isPartial(transcript)));
      }
    }
    for (Event event : Events.of(graph, Log.silent())) {
      parts.add(List.of(event.id(), event.island().index(), event.forms()));
    }
    for (SpliceModule module : SpliceModules.of(graph)) {
      parts.add(List.of(module.id(), module.parentId(), module.pattern(), module.isoforms()));
      parts.add(List.of(module.island().index(), module.gene().id()));
    }
    return parts.toString();
  }

  private static byte[] unpack(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return in.readAllBytes();
    }
  }

  private Path write(String name, SpliceGraph graph) {
    GraphFile.write(Output.direct(folder.resolve(name)), graph);
    return folder.resolve(name);
  }
}
