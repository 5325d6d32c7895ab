package org.isopath.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.isopath.graph.internal.annotation.GeneGrouping;
import org.junit.jupiter.api.Test;

class GeneGroupingTest extends AnnotationFixture {
  private static final String MERGED_LOCUS =
      """
      1 transcript 1 30 + gene_id 'M'; transcript_id 'a'; gene_name 'A'
      1 exon 1 10 + gene_id 'M'; transcript_id 'a'
      1 exon 21 30 + gene_id 'M'; transcript_id 'a'
      1 exon 41 50 + gene_id 'M'; transcript_id 'b'; gene_name 'B'
      1 exon 2 10 + gene_id 'M'; transcript_id 'new'
      1 exon 21 50 + gene_id 'M'; transcript_id 'new'
      """;

  private static final String OWN_IDS =
      """
      1 exon 1 10 + gene_id 'a'; transcript_id 'a'; gene_name 'N'
      1 exon 21 30 + gene_id 'a'; transcript_id 'a'; gene_name 'N'
      1 exon 21 35 + gene_id 'b'; transcript_id 'b'; gene_name 'N'
      1 exon 21 30 - gene_id 'c'; transcript_id 'c'; gene_name 'N'
      1 exon 91 99 + gene_id 'd'; transcript_id 'd'; gene_name 'N'
      """;

  @Test
  void aLocusThatJoinsTwoGenesHasBothNames() throws IOException {
    assertThat(graph(MERGED_LOCUS).islands().get(0).genes())
        .extracting(Gene::name)
        .containsExactly("A,B");
    assertThat(err.toString()).contains("warning", "--group-by gene-name");
  }

  @Test
  void groupingByNameSeparatesItThoughAReadThroughJoinsThem() throws IOException {
    grouping = GeneGrouping.GENE_NAME;
    assertInAnyOrder(
        MERGED_LOCUS, "a A A 1+ [1-10, 21-30]", "new A A 1+ [2-10, 21-50]", "b B B 1+ [41-50]");
  }

  @Test
  void transcriptsWithoutAGeneAreGroupedByNameWhereTheyOverlapOnAStrand() throws IOException {
    assertThat(geneIds(OWN_IDS)).containsExactly("N", "N", "c", "d");
    assertThat(err.toString()).contains("4 gene ids became 3 genes");
  }

  @Test
  void withoutNamesTheyAreGroupedBySpliceSites() throws IOException {
    assertThat(geneIds(OWN_IDS.replace("gene_name", "other"))).containsExactly("a", "a", "c", "d");
  }

  @Test
  void geneIdsAreKeptOnRequestAndWhereTheyDifferFromTheTranscripts() throws IOException {
    String realGenes = OWN_IDS.replace("gene_name", "other").replace("gene_id '", "gene_id 'G");
    assertThat(geneIds(realGenes)).containsExactly("Ga", "Gb", "Gc", "Gd");
    grouping = GeneGrouping.SPLICE_SITES;
    assertThat(geneIds(realGenes)).containsExactly("a", "a", "Gc", "Gd");
    grouping = GeneGrouping.GENE_ID;
    assertThat(geneIds(OWN_IDS)).containsExactly("a", "b", "c", "d");
  }

  private List<String> geneIds(String text) throws IOException {
    return annotation(text).transcripts().stream().map(AnnotatedTranscript::geneId).toList();
  }
}
