package org.isopath.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.isopath.core.Log;
import org.isopath.core.io.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the specifications of GFF3 and GTF allow, and what particular programs write. */
class DialectsTest extends AnnotationFixture {
  private static final String EXON = "1 exon 1 10 + transcript_id 'T';\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 chromosome 1 100 * ID=1",
        "1 region 0 -1 both ID=r",
        "1 repeat 9 3 + note 'never closed",
        "1 gene x y + gene_id 'G'",
        "1 transcript 0 1e99 0 transcript_id 'T'",
        "1 intron 11 10 + transcript_id 'T'",
        "1\t.\tgap\t1\t5\t.\t.\t."
      })
  void aLineThatGivesNoExonIsNeverRefused(String line) throws IOException {
    assertThat(read(EXON + line)).containsExactly("T T T 1+ [1-10]");
    assertThat(err.toString()).doesNotContain("warning");
  }

  @Test
  void escapesAreDecodedInContigsIdsAndNames() throws IOException {
    assertInAnyOrder(
        """
        a%231 gene 1 10 + ID=tP%28U%29;Name=%C3%A9+5%%09
        a%231 tRNA 1 10 + ID=t%3A1;Parent=tP(U)
        a%231 tRNA 1 10 + ID=t%2C2;Parent=tP%28U%29
        a%231 exon 1 10 + Parent=t%3a1,t%2C2
        b%23 exon 1 10 + transcript_id 'gtf%28'
        """,
        "t,2 tP(U) \u00e9+5%%09 a#1+ [1-10]",
        "t:1 tP(U) \u00e9+5%%09 a#1+ [1-10]",
        "gtf%28 gtf%28 gtf%28 b%23+ [1-10]");
  }

  @Test
  void theGeneIsTheNearestAncestorOfItsTypeAndNeverAnOperon() throws IOException {
    assertInAnyOrder(
        """
        1 operon 1 90 + ID=op
        1 gene 1 10 + ID=A;Parent=op;Name=alpha
        1 mRNA 1 10 + ID=a;Parent=op,A
        1 exon 1 10 + Parent=a
        1 locus 21 60 + ID=L
        1 ncRNA_gene 21 30 + ID=B;Parent=L
        1 lnc_RNA 21 30 + ID=b;Parent=B
        1 exon 21 30 + Parent=b
        1 gene 41 50 + ID=C;Parent=L
        1 CDS 41 50 + Parent=C
        1 mRNA 81 90 + ID=d;Parent=op
        1 exon 81 90 + Parent=d
        """,
        "a A alpha 1+ [1-10]",
        "b B B 1+ [21-30]",
        "C C C 1+ [41-50]",
        "d d d 1+ [81-90]");
  }

  @Test
  void typesMayBeAccessionsOrKindsOfExon() throws IOException {
    assertInAnyOrder(
        """
        1 SO:0000704 1 60 + ID=G
        1 SO:0000234 1 60 + ID=T;Parent=G
        1 SO:0000147 1 10 + Parent=T
        1 coding_exon 5 10 + Parent=T
        1 interior_exon 21 30 + Parent=T
        1 three_prime_coding_exon 51 60 + Parent=T
        """,
        "T G G 1+ [1-10, 21-30, 51-60]");
  }

  @Test
  void augustusUtrLinesAreExonic() throws IOException {
    assertInAnyOrder(
        """
        1 gene 1 140 + g1
        1 transcript 1 140 + g1.t1
        1 tss 1 1 + transcript_id 'g1.t1'; gene_id 'g1';
        1 5`-UTR 1 20 + transcript_id 'g1.t1'; gene_id 'g1';
        1 5`-UTR 51 60 + transcript_id 'g1.t1'; gene_id 'g1';
        1 single 61 90 + transcript_id 'g1.t1'; gene_id 'g1';
        1 3`-UTR 91 140 + transcript_id 'g1.t1'; gene_id 'g1';
        """,
        "g1.t1 g1 g1 1+ [1-20, 51-140]");
    assertThat(err.toString()).doesNotContain("warning");
  }

  @Test
  void brakersUtrLinesLengthenExonsThatHoldOnlyTheCds() throws IOException {
    assertInAnyOrder(
        """
        1 5`-UTR 1 20 + transcript_id 'T'
        1 5`-UTR 51 60 + transcript_id 'T'
        1 exon 61 87 + transcript_id 'T'
        1 stop_codon 88 90 + transcript_id 'T'
        1 3`-UTR 91 140 + transcript_id 'T'
        """,
        "T T T 1+ [1-20, 51-140]");
  }

  @Test
  void rtracklayerMixesTheSyntaxOfOneFormatWithTheAttributesOfTheOther() throws IOException {
    assertInAnyOrder(
        """
        1 gene 1 10 * ID 'G'; Name 'Abc'
        1 mRNA 1 10 * ID 'T'; Parent 'G'
        1 exon 1 10 * Parent 'T'; transcript_id 'NA'
        2 transcript 1e+05 2e+05 - ID=tx7;gene_id=H;transcript_id=U;gene_name=Def
        2 exon 1e+05 2e+05 - gene_id=H;transcript_id=U;gene_name=NA;Parent=character(0)
        """,
        "T G Abc 1. [1-10]",
        "U H Def 2- [100000-200000]");
    assertThat(err.toString()).doesNotContain("warning");
  }

  @Test
  void aCommentMayFollowTheAttributes() throws IOException {
    assertThat(read("1 exon 1 10 + transcript_id 'T'; # 5' long; gene_id X"))
        .containsExactly("T T T 1+ [1-10]");
  }

  @Test
  void whatIsLeftOutGetsAWarning() throws IOException {
    assertThat(
            read(
                """
                1 exon 1 10 + Parent=T
                1 exon 51 60 + Parent=T
                1 leader 1 5 + Parent=T
                1 UTR 21 30 + Parent=T
                1 CDS 5 20 + Parent=T
                1 tRNA 70 80 + ID=trn
                1 exon 90 99 + ID=alone
                1 match_part 1 9 + Parent=hit
                """))
        .containsExactly("T T T 1+ [1-10, 51-60]");
    assertThat(err.toString())
        .contains(
            "unknown type 'leader' under 1 transcript(s): T",
            "in an intron of 1 transcript(s): T",
            "does not fit the exons of 1 transcript(s): T",
            "lack of exons, 1 transcript(s): trn",
            "or Parent: line 7")
        .doesNotContain("match_part");
  }

  @Test
  void aTranscriptAcrossTheOriginKeepsItsLongerSide() throws IOException {
    assertInAnyOrder(
        """
        M region 1 300 + ID=M;Is_circular=true
        M exon 261 330 + Parent=A
        M exon 291 295 - Parent=B
        M exon 321 360 - Parent=B
        """,
        "B B B M- [21-60]",
        "A A A M+ [261-300]");
    assertThat(err.toString()).contains("2 transcript(s) across the origin");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 exon 1 10 + gene_id 'G'; transcript_id 'trans'",
        "1 exon 1 10 + gene_id 'G'; transcript_id 'trans'\n1 mRNA 1 70 . gene_id 'G'; transcript_id 'trans'",
        "2 exon 1 10 - gene_id 'G'; transcript_id 'trans'\n1 mRNA 41 70 - gene_id 'G'; transcript_id 'trans'"
      })
  void theEndOfAPartOfATransSplicedTranscriptMakesNoEventAndNoModule(String farPart)
      throws IOException {
    String near =
        """
        1 exon 41 50 - gene_id 'G'; transcript_id 'trans'
        1 exon 61 70 - gene_id 'G'; transcript_id 'trans'
        1 exon 21 30 - gene_id 'G'; transcript_id 'cis'
        1 exon 61 70 - gene_id 'G'; transcript_id 'cis'
        """;
    assertThat(Events.of(graph(near), Log.silent())).hasSize(1);
    Path file = folder.resolve("graph");
    GraphFile.write(Output.direct(file), graph(near + farPart));
    assertThat(Events.of(GraphFile.read(file), Log.silent())).isEmpty();
    assertThat(SpliceModules.of(GraphFile.read(file))).isEmpty();
    assertThat(err.toString()).contains("exons on both strands", "1 transcript(s): trans");
  }

  @Test
  void anExonWithoutAStrandTakesThatOfTheOthers() throws IOException {
    assertInAnyOrder(EXON + "1 exon 21 30 . transcript_id 'T'", "T T T 1+ [1-10, 21-30]");
  }

  @Test
  void anIdAtTwoLociIsSplitByExonNumbersAndElseWarnedOf() throws IOException {
    String lines =
        """
        1 exon 1 10 + gene_id 'G'; transcript_id 'T'; exon_number '1'
        1 exon 31 45 + gene_id 'G'; transcript_id 'T'; exon_number '2'
        1 exon 501 510 + gene_id 'G'; transcript_id 'T'; exon_number '1'
        1 exon 531 545 + gene_id 'G'; transcript_id 'T'; exon_number '2'
        """;
    assertInAnyOrder(lines, "T G G 1+ [1-10, 31-45]", "T_1 G G 1+ [501-510, 531-545]");
    assertThat(err.toString()).doesNotContain("may join two loci");
    assertThat(read(lines.replace("'2'", "'1'"))).hasSize(1);
    assertThat(read(lines.replace("exon_number", "other"))).hasSize(1);
    assertThat(err.toString()).contains("may join two loci of one id in 1 transcript(s): T");
  }
}
