package org.isopath.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.isopath.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationsTest extends AnnotationFixture {

  @Test
  void gtfAttributesMayComeInAnyOrderAndWithoutQuotes() throws IOException {
    assertInAnyOrder(
        """
        1 exon 30 40 - note 'a; transcript_id b'; ref_gene_id 'x'; transcript_id 'T'; gene_id 'G';
        1 exon 1 10 - gene_id G; transcript_id T
        1 CDS 5 20 - gene_id 'G'; transcript_id 'T';
        1 gene 1 40 - gene_id 'G'; transcript_id ''; gene 'Abc';
        1 exon 50 60 . transcript_id 'U';
        """,
        "T G Abc 1- [1-10, 30-40]",
        "U U U 1. [50-60]");
  }

  @Test
  void anExonWithoutTranscriptIdBelongsToItsGenesOnlyTranscript() throws IOException {
    assertInAnyOrder(
        """
        1 transcript 1 40 + gene_id 'G'; transcript_id 'G.m';
        1 exon 1 10 + gene_id 'G';
        1 exon 30 40 + gene_id 'G';
        """,
        "G.m G G 1+ [1-10, 30-40]");
  }

  @Test
  void ofSeveralTranscriptsItBelongsToTheOneAboveIt() throws IOException {
    String lines =
        """
        1 transcript 1 10 + gene_id 'G'; transcript_id 'A';
        1 exon 1 10 + gene_id 'G';
        1 transcript 1 40 + gene_id 'G'; transcript_id 'B';
        1 exon 1 40 + gene_id 'G';
        """;

    assertThat(read(lines)).containsExactly("A G G 1+ [1-10]", "B G G 1+ [1-40]");
    assertThatThrownBy(() -> read("1 exon 5 9 + gene_id 'G';\n" + lines))
        .hasMessageContainingAll("line 1", "several transcripts");
  }

  @Test
  void gff3FromTairHasSharedExonsAndProteinsThatAreNoTranscripts() throws IOException {
    assertInAnyOrder(
        """
        1 gene 1 40 + ID=AT1;Name=N%2C1
        1 mRNA 1 40 + ID=AT1.1;Parent=AT1
        1 mRNA 1 40 + ID=AT1.2;Parent=AT1
        1 protein 5 35 + ID=AT1.1-Protein;Derives_from=AT1.1
        1 exon 1 10 + Parent=AT1.1,AT1.2
        1 exon 30 40 + Parent=AT1.1
        1 CDS 5 10 + Parent=AT1.1,AT1.1-Protein;
        1 pseudogenic_transcript 50 60 - ID=AT2.1;Parent=AT2
        1 pseudogenic_exon 50 60 - Parent=AT2.1
        """,
        "AT1.1 AT1 N,1 1+ [1-10, 30-40]", "AT1.2 AT1 N,1 1+ [1-10]", "AT2.1 AT2 AT2 1- [50-60]");
  }

  @Test
  void gff3IdsLoseThePrefixesOfEnsemblAndNcbiButNotTheirEventNames() throws IOException {
    assertInAnyOrder(
        """
        1 gene 1 10 + ID=gene:E1;gene_id=E1
        1 lnc_RNA 1 10 + ID=transcript:T1;Parent=gene:E1;transcript_id=T1
        1 exon 1 10 + Parent=transcript:T1
        1 gene 20 30 + ID=gene-MIR;gene=MIR
        1 primary_transcript 20 30 + ID=rna-NR_1;Parent=gene-MIR;transcript_id=NR_1
        1 miRNA 20 25 + ID=rna-MIR-2;Parent=rna-NR_1;gene=MIR
        1 exon 20 25 + Parent=rna-MIR-2
        1 gene 40 50 - ID=1:40:50:-@1:60:70:-;gene_id=E1
        1 mRNA 40 50 - ID=1:40:50:-@1:60:70:-.A;Parent=1:40:50:-@1:60:70:-
        1 exon 40 50 - Parent=1:40:50:-@1:60:70:-.A
        """,
        "T1 E1 E1 1+ [1-10]",
        "rna-MIR-2 MIR MIR 1+ [20-25]",
        "1:40:50:-@1:60:70:-.A 1:40:50:-@1:60:70:- 1:40:50:-@1:60:70:- 1- [40-50]");
  }

  @Test
  void aTranscriptWithoutExonLinesIsMadeOfItsCodingAndUntranslatedParts() throws IOException {
    assertInAnyOrder(
        """
        1 five_prime_UTR 1 4 + Parent=T
        1 CDS 5 10 + Parent=T
        1 CDS 30 40 + Parent=T
        """,
        "T T T 1+ [1-10, 30-40]");
  }

  @Test
  void anIdOnTwoContigsGetsASuffixOnTheSecond() throws IOException {
    assertInAnyOrder(
        """
        Y exon 1 10 + gene_id 'G'; transcript_id 'T';
        X exon 1 10 + gene_id 'G'; transcript_id 'T';
        """,
        "T G G X+ [1-10]",
        "T_Y G_Y G Y+ [1-10]");
    assertThat(err.toString()).contains("warning", "G_Y, T_Y");
  }

  @Test
  void assembledTranscriptsJoinTheGeneWhoseSpliceSitesTheyShare() throws IOException {
    String reference =
        """
        chr1 exon 1 10 + gene_id 'G'; transcript_id 'T'; gene_name 'Abc';
        chr1 exon 30 40 + gene_id 'G'; transcript_id 'T'; gene_name 'Abc';
        """;
    String assembled =
        """
        1 exon 1 10 + gene_id 'S.1'; transcript_id 'S.1.1';
        1 exon 30 40 + gene_id 'S.1'; transcript_id 'S.1.1';
        1 exon 2 10 + gene_id 'S.1'; transcript_id 'S.1.2';
        1 exon 35 40 + gene_id 'S.1'; transcript_id 'S.1.2';
        1 exon 100 200 + gene_id 'S.2'; transcript_id 'S.2.1';
        """;
    String otherRun = "1 exon 500 600 + gene_id 'S.2'; transcript_id 'S.2.1';";

    assertThat(read(reference, assembled, otherRun))
        .containsExactly(
            "T G Abc chr1+ [1-10, 30-40]",
            "S.1.2 G Abc chr1+ [2-10, 35-40]",
            "S.2.1 S.2 S.2 chr1+ [100-200]",
            "S.2.1_chr1 S.2_chr1 S.2 chr1+ [500-600]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 exon x 10 + transcript_id 'T'          | the start 'x' is not a whole number",
        "1 exon 0 10 + transcript_id 'T'          | the start '0'",
        "1 exon 1 9999999999 + transcript_id 'T'  | the end '9999999999'",
        "1 exon 20 10 + transcript_id 'T'         | before the start",
        "1 exon 1 10 plus transcript_id 'T'       | the strand 'plus'",
        "1 exon 1 10 + transcript_id 'T           | never closed",
        "1 exon 1 10 + ID=e1                      | none of the attributes",
        "1 exon 1 10                              | 9 tab-separated columns"
      })
  void aMalformedLineIsRefusedWithItsNumberAndCause(String line, String cause) {
    assertThatThrownBy(() -> read("# comment\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("0.dat, line 2", cause);
  }

  @Test
  void anUnsplicedAssembledTranscriptJoinsTheGeneOfItsSiblings() throws IOException {
    String spliced =
        "1 exon 1 10 + gene_id 'X'; transcript_id 'X1';\n1 exon 30 40 + gene_id 'X'; transcript_id 'X1';\n";

    assertThat(
            read(
                spliced.replace('X', 'G'),
                spliced + "1 exon 2 40 + gene_id 'X'; transcript_id 'X2';"))
        .containsExactly("G1 G G 1+ [1-10, 30-40]", "X2 G G 1+ [2-40]");
  }

  @Test
  void gff3MayGiveAMinusStrandExonFromItsStartToItsEnd() throws IOException {
    assertThat(read("1 mRNA 1 40 - ID=T\n1 exon 40 30 - Parent=T"))
        .containsExactly("T T T 1- [30-40]");
  }

  @Test
  void aFileWithoutExonsIsRefusedWithWhatItHas() {
    assertThatThrownBy(() -> read("1 region 1 9 + ID=r"))
        .hasMessageContainingAll("no exon", "region");
  }

  @Test
  void oneIdAtTwoLociOfAContigIsTwoTranscripts() throws IOException {
    String[] expected = {"T G G 1+ [1-10, 30-40]", "T_1 G G 1+ [501-510, 530-540]"};

    assertInAnyOrder(
        """
        1 transcript 1 40 + gene_id 'G'; transcript_id 'T';
        1 exon 1 10 + gene_id 'G'; transcript_id 'T';
        1 exon 30 40 + gene_id 'G'; transcript_id 'T';
        1 transcript 501 540 + gene_id 'G'; transcript_id 'T';
        1 exon 501 510 + gene_id 'G'; transcript_id 'T';
        1 exon 530 540 + gene_id 'G'; transcript_id 'T';
        """,
        expected);
    assertInAnyOrder(
        """
        1 mRNA 1 40 + ID=T;Parent=G
        1 exon 1 10 + Parent=T
        1 exon 30 40 + Parent=T
        1 mRNA 501 540 + ID=T;Parent=G
        1 exon 501 510 + Parent=T
        1 exon 530 540 + Parent=T
        """,
        expected);
    assertThat(err.toString()).contains("warning: gave a suffix", "T_1");
  }

  @Test
  void aHugeIntronAndAnIdWithACommaAreKeptWithAWarning() throws IOException {
    List<String> transcripts =
        read(
            """
        1 exon 1 10 + gene_id 'G'; transcript_id 'far';
        1 exon 3000001 3000010 + gene_id 'G'; transcript_id 'far';
        1 exon 5 20 + gene_id 'G'; transcript_id 'a,b';
        """);

    assertThat(transcripts).hasSize(2);
    assertThat(err.toString())
        .contains(
            "two loci of one id in 1 transcript(s): far", "in the id of 1 transcript(s): a,b");
  }
}
