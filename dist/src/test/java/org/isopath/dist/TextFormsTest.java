package org.isopath.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isopath.dist.TextForm.CAPITAL_HEADER;
import static org.isopath.dist.TextForm.EXCEL_UNICODE_TEXT;
import static org.isopath.dist.TextForm.GERMAN_EXCEL_CSV;
import static org.isopath.dist.TextForm.NOTEPAD;
import static org.isopath.dist.TextForm.R_WITH_ROW_NUMBERS;
import static org.isopath.dist.TextForm.TITLED_WITH_SPACES_AND_LOOSE_ACCENTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each way to save a text input gives the clean result, or a message that names the cause. */
@Faults
class TextFormsTest {
  private static final Set<TextForm> TABLE = EnumSet.allOf(TextForm.class);
  private static final Set<TextForm> HEADERLESS = EnumSet.range(NOTEPAD, GERMAN_EXCEL_CSV);
  private static final Set<TextForm> TABS_ONLY = EnumSet.range(NOTEPAD, EXCEL_UNICODE_TEXT);
  private static final Set<TextForm> HEADED_LIST =
      EnumSet.of(R_WITH_ROW_NUMBERS, TITLED_WITH_SPACES_AND_LOOSE_ACCENTS, CAPITAL_HEADER);

  @TempDir Path folder;

  static Stream<Arguments> inputs() {
    return Stream.of(
            forms("samples.csv", "course dice-fit", TABLE),
            forms("samples.csv", "table test-rmatsiso", TABLE),
            forms("contrasts.csv", "pairs test-pairadise", TABLE),
            forms("pairs.tsv", "table test-pairadise", TABLE),
            forms("modules.tsv", "table test-rmatsiso", TABLE),
            forms(
                "cohort.tsv",
                "cohort find-outliers",
                EnumSet.complementOf(EnumSet.of(CAPITAL_HEADER))),
            forms("candidates.tsv", "cohort find-outliers", TABLE),
            forms("abundances.tsv", "drawn simulate-reads", TABLE),
            // The names of features are passed on as they are spelled.
            forms(
                "features.tsv", "bulk brie-fit", EnumSet.complementOf(EnumSet.of(CAPITAL_HEADER))),
            forms("s1.psi.tsv", "pairs test-pairadise", TABLE),
            forms("s1.psi.tsv", "merged merge-samples", TABLE),
            forms("s1.isoforms.tsv", "depth plan-depth", TABLE),
            forms("bulk.brie.tsv.gz", "bulk brie-diff", TABLE),
            forms("pairs.pairadise.tsv", "report splice-report", EnumSet.of(GERMAN_EXCEL_CSV)),
            forms(
                "s1.psi.tsv",
                "report splice-report",
                EnumSet.of(GERMAN_EXCEL_CSV, R_WITH_ROW_NUMBERS)),
            forms("barcodes.tsv", "cells count-exon-paths", TABLE),
            forms("star.tab", "novel build-splice-graph", HEADERLESS),
            forms("regtools.bed", "novel build-splice-graph", HEADERLESS),
            forms("mask.bed", "masked count-exon-paths", HEADERLESS),
            forms("genes.gtf", "genes build-splice-graph", TABS_ONLY),
            forms("small.gff3", "gff build-splice-graph", TABS_ONLY),
            forms("snps.vcf", "masked count-exon-paths", TABS_ONLY),
            forms("scores.bedgraph", "exons brie-features", TABS_ONLY))
        .flatMap(Function.identity());
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void givesTheCleanResult(String input, String step, TextForm form) throws IOException {
    String text = Study.text(input);
    String table = input.endsWith(".csv") ? text.replace(',', '\t') : text;
    boolean needsHeader = input.startsWith("barcodes") && HEADED_LIST.contains(form);
    assertClean(input, step, form.of(needsHeader ? "barcode\n" + table : table));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          genes.gtf | genes build-splice-graph | \\t3000\\t | '\t3e+03\t'
          star.tab  | novel build-splice-graph | 1900       | 1900.0
          mask.bed  | masked count-exon-paths  | 1110       | 1.11e+03
          mask.bed  | masked count-exon-paths  | ^.*        | 'chrom pos level\nchrA 1110 0.25'
          pairs.tsv | table test-pairadise     | (?m)^(\\w+)\\t(.*) | '$2\t$1'
          """)
  void takesAnotherSpelling(String input, String step, String pattern, String spelling)
      throws IOException {
    assertClean(input, step, Study.text(input).replaceAll(pattern, spelling).getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          modules.tsv | table test-rmatsiso      | 1200 | 1,200     | line 2: '1,200' in column 's1' may have
          mask.bed    | masked count-exon-paths  | 1109 | 1,109     | line 1: the position '1,109'
          mask.bed    | masked count-exon-paths  | 1110 | 1.110     | line 1: the position '1.110'
          mask.bed    | masked count-exon-paths  | 1109 | '#REF!'   | line 1:
          star.tab    | novel build-splice-graph | 1381 | 1.38E+03  | is not a whole number
          """)
  void refusesANumberInDoubt(String input, String step, String number, String typed, String message)
      throws IOException {
    Files.writeString(folder.resolve(input), Study.text(input).replace(number, typed));

    Study.step(step).run(folder).refusedInput(input, message);
  }

  @Test
  void keepsTheBarcodesBeforeOneThatLooksLikeAHeader() throws IOException {
    Files.writeString(folder.resolve("barcodes.tsv"), "AAAC-1\nX\nGGGT-1\n");

    assertThat(Study.step("cells count-exon-paths").run(folder).succeeded().err())
        .contains("none: X");
  }

  @Test
  void warnsOfATotalRowInAPilot() throws IOException {
    String table = "transcript_id\tpsi\tfragments\nskip1.1\t1\t50\nTotal\t\t50\n";
    Files.writeString(folder.resolve("s1.isoforms.tsv"), table);

    assertThat(Study.step("depth plan-depth").run(folder).succeeded().err())
        .containsPattern("warning: .*Total");
  }

  private void assertClean(String input, String step, byte[] content) throws IOException {
    Files.write(folder.resolve(input), content);
    Study.step(step).run(folder).succeeded();
    Study.assertSameResults(folder, input);
  }

  private static Stream<Arguments> forms(String input, String step, Set<TextForm> forms) {
    return forms.stream().map(form -> Arguments.of(input, step, form));
  }
}
