package org.isopath.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isopath.core.io.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  enum Kind {
    TOO_FEW
  }

  record Wide(
      @Column("a") String geneName,
      @Column("b") double pValue,
      @Column("c") Kind status,
      @Column("d") List<String> transcripts) {}

  record Narrow(@Column("a") String geneId, @Column("b") double psi, @Column("c") int reads) {}

  private static final Table<Wide> WIDE = Table.of("wide.tsv", Wide.class);
  private static final Table<Narrow> NARROW = Table.of("narrow.tsv", Narrow.class);

  @TempDir Path folder;

  @Test
  void writesTextThatStaysTextAndReadsItBack() {
    List<Wide> rows =
        List.of(
            new Wide("=1+1", 1e-200, Kind.TOO_FEW, List.of("a", "b")),
            new Wide("5\" UTR", Double.NaN, Kind.TOO_FEW, List.of()),
            new Wide("-", -0.5, Kind.TOO_FEW, List.of("c")));
    Path file = folder.resolve("wide.tsv");

    WIDE.write(Output.direct(file), rows);

    assertThat(file)
        .hasContent(
            """
            gene_name\tp_value\tstatus\ttranscripts
            '=1+1\t1e-200\ttoo_few\ta,b
            "5"" UTR"\tNA\ttoo_few\tNA
            -\t-0.5\ttoo_few\tc
            """);
    assertThat(WIDE.read(file)).isEqualTo(rows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gene_id,psi,reads\nG,0.25,3\n",
        "Gene ID;PSI;Reads\nG;0,25;3\n",
        "My results,,\n,,\n\ngene_id,psi,reads,\n\n G , 0.25 ,3.0,\n,,\n",
        "# made by hand\nreads\tnote\tpsi\tgene_id\n# a remark\n3\t\t2.5E-1\tG",
        "sep=;\n\"gene_id\";\"psi\";\"reads\";note\n\"G\";\"0,25\";3;\"two\nlines\"\n"
      })
  void readsTablesAsPeopleSaveThem(String text) throws IOException {
    assertThat(NARROW.read(write(text))).containsExactly(new Narrow("G", 0.25, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "G;high;3 | is not a number",
        "G;1d;3 | is not a number",
        "G;1,234;3 | thousands separator",
        "G;1;3.5 | is not a whole number",
        "G;1 | ends before column",
        "G;1;2;3 | 4 cells",
        "\"G;1;2 | never closed"
      })
  void namesTheLineAndCauseOfABadRow(String row, String cause) {
    assertThatThrownBy(() -> NARROW.read(write("gene_id;psi;reads\n" + row)))
        .hasMessageContainingAll("table.dat, line 2", cause);
  }

  @Test
  void showsWhatItFoundInPlaceOfTheHeader() {
    assertThatThrownBy(() -> NARROW.read(write("gene,psi\nG,1")))
        .hasMessageContainingAll("gene_id, psi, reads", "gene,psi");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("table.dat"), text);
  }
}
