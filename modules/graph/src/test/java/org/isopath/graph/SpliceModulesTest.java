package org.isopath.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.isopath.graph.SpliceModule.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpliceModulesTest {
  @ParameterizedTest
  @CsvSource({
    "+, 1-9 21-29 61-69;1-9 61-69,                       SKIPPED_EXON",
    "+, 1-9 21-29 41-49 61-69;1-9 61-69,                 SKIPPED_EXONS",
    "+, 1-9 21-29 81-89;1-9 41-49 81-89;1-9 61-69 81-89, MUTUALLY_EXCLUSIVE_EXONS",
    "+, 1-9 61-69;1-15 61-69,                            ALTERNATIVE_5_SITE",
    "-, 1-9 61-69;1-15 61-69,                            ALTERNATIVE_3_SITE",
    "+, 1-9 51-69;1-15 61-69,                            ALTERNATIVE_5_AND_3_SITES",
    "+, 1-9 61-69;1-69,                                  RETAINED_INTRON",
    "+, 1-9 61-69;21-29 61-69,                           ALTERNATIVE_FIRST_EXON",
    "-, 1-9 61-69;21-29 61-69,                           ALTERNATIVE_LAST_EXON",
    "+, 1-9 41-49 61-69;21-29 61-69,                     COMPLEX_START",
    "+, 1-15 21-29 61-69;1-9 61-69,                      COMPLEX"
  })
  void namesThePatternOfAModule(char strand, String transcripts, Pattern pattern) {
    assertThat(modules(Strand.of(strand), transcripts.split(";", -1)))
        .extracting(SpliceModule::pattern)
        .containsExactly(pattern);
  }

  @Test
  void findsAModuleInsideAnotherThatHasTheSameEntry() {
    List<SpliceModule> modules =
        modules(Strand.PLUS, "1-9 21-29 41-49 61-69", "1-9 41-49 61-69", "1-9 61-69");

    assertThat(modules)
        .extracting(
            m ->
                m.id()
                    + " in "
                    + m.parentId()
                    + " "
                    + m.isoforms().stream().map(Form::transcriptIds).toList())
        .containsExactly(
            "G;MOD:c:9-61:+ in  [[T1], [T2], [T3]]",
            "G;MOD:c:9-41:+ in G;MOD:c:9-61:+ [[T1], [T2]]");
  }

  @Test
  void raggedAndIncompleteTranscriptsMakeNoModule() {
    assertThat(modules(Strand.PLUS, "1-9 21-29 41-49", "5-9 21-29 41-45", "25-29 41-55")).isEmpty();
  }

  @Test
  void aTranscriptThatStartsInsideAModuleStillGivesItsWay() {
    SpliceModule module =
        modules(Strand.PLUS, "1-9 21-29 41-49 61-69", "1-9 61-69", "25-29 61-69").get(0);

    assertThat(module.isoforms())
        .extracting(form -> module.island().exons(form.isoform()) + " " + form.transcriptIds())
        .contains("[1-9, 21-29, 61-69] []")
        .hasSize(3);
  }

  @Test
  void idsAreUniqueAndEveryJunctionThatSomeRouteAvoidsIsInAModule() {
    for (int seed = 0; seed < 200; seed++) {
      List<AnnotatedTranscript> gene = Transcripts.random(new Random(seed), "G", 0, Strand.PLUS);
      SpliceGraph graph = GraphBuilder.build(gene);
      Island island = graph.islands().get(0);
      List<SpliceModule> modules = SpliceModules.of(graph);
      Set<Interval> inModules = new HashSet<>();
      modules.forEach(
          m -> m.isoforms().forEach(form -> inModules.addAll(island.introns(form.isoform()))));

      assertThat(modules).extracting(SpliceModule::id).doesNotHaveDuplicates();
      for (Transcript transcript : island.transcripts()) {
        for (Interval intron : island.introns(transcript.isoform())) {
          boolean avoided =
              island.transcripts().stream()
                  .map(Transcript::isoform)
                  .filter(
                      t ->
                          island.start(t.first()) < intron.start()
                              && island.end(t.last()) > intron.end())
                  .anyMatch(t -> !island.introns(t).contains(intron));
          assertThat(!avoided || inModules.contains(intron))
              .as("%s, seed %d", intron, seed)
              .isTrue();
        }
      }
    }
  }

  @Test
  void theTranscriptsOfDscamFallIntoFourSmallModules() {
    int[] choices = {12, 48, 33, 2};
    List<String> transcripts = new ArrayList<>(List.of("1-9"));
    for (int cluster = 0; cluster < choices.length; cluster++) {
      List<String> longer = new ArrayList<>();
      for (int exon = 0; exon < choices[cluster]; exon++) {
        int start = 1000 * cluster + 20 + 10 * exon;
        String exons =
            " %d-%d %d-%d".formatted(start, start + 5, 1000 * cluster + 900, 1000 * cluster + 950);
        transcripts.forEach(transcript -> longer.add(transcript + exons));
      }
      transcripts = longer;
    }

    assertThat(modules(Strand.PLUS, transcripts.toArray(String[]::new)))
        .extracting(module -> module.isoforms().size())
        .containsExactly(12, 48, 33, 2);
  }

  private static List<SpliceModule> modules(Strand strand, String... transcripts) {
    return SpliceModules.of(GraphBuilder.build(Transcripts.gene(strand, transcripts)));
  }
}
