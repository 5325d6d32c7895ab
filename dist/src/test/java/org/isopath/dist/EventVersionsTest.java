package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isopath.graph.internal.EventVersions;
import org.isopath.testkit.ToolRun;
import org.isopath.tools.briediff.BrieDiff;
import org.isopath.tools.mergesamples.MergeSamples;
import org.isopath.tools.splicereport.SpliceReport;
import org.isopath.tools.testpairadise.TestPairadise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Release 0.1.0 gave psi of AL on + and AF on - to the other form; its tables lack the version. */
class EventVersionsTest {
  private static final String REVERSED = "G;AL:chr1:200-301:400:200-501:600:+";
  private static final String UNCHANGED = "G;AL:chr1:101:200-501:301:400-501:-";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"merge-samples", "test-pairadise", "splice-report", "brie-diff"})
  void tablesFromBeforeAndAfterAreNotMixed(String tool) throws IOException {
    run(tool, REVERSED, 1).refusedInput("s0.tsv", "release 0.1.0", "opposite psi", REVERSED);
    assertThat(run(tool, REVERSED, 0).succeeded().err()).doesNotContain("0.1.0");
    assertThat(run(tool, UNCHANGED, 1).succeeded().err()).doesNotContain("0.1.0");
    assertThat(run(tool, REVERSED, 6).succeeded().err()).contains("warning", "release 0.1.0");
  }

  @Test
  void aTestOfOldTablesSaysThatItIsOldToo() throws IOException {
    run("test-pairadise", REVERSED, 6).succeeded();
    assertThat(Workspace.rows(folder.resolve("out.pairadise.tsv"), EventVersions.COLUMN))
        .containsExactly(List.of("1"));
    run("brie-diff", REVERSED, 6).succeeded();
    assertThat(Workspace.rows(folder.resolve("out.brie-diff.tsv"), EventVersions.COLUMN))
        .containsExactly(List.of("1"));
  }

  /** Runs {@code tool} on six tables, of which the first {@code old} lack the version. */
  private ToolRun run(String tool, String event, int old) throws IOException {
    boolean cells = tool.equals("brie-diff");
    String header =
        cells
            ? "cell fragments imputed ambiguous_count length_share ambiguous_share reliability prior_mean prior_sd"
            : "sample inclusion_length skipping_length";
    List<Path> tables = new ArrayList<>();
    StringBuilder sheet = new StringBuilder("sample,condition,subject\n");
    for (int i = 0; i < 6; i++) {
      String text =
          "%s event_id inclusion_count skipping_count psi psi_low psi_high%s\ns%s %s %s 30 %s 0.6 0.4 0.8%s\n"
              .formatted(
                  header,
                  i < old ? "" : " event_version",
                  i,
                  cells ? "50 false 0 0.5 0.5 1 0 1" : "100 100",
                  event,
                  20 + i,
                  i < old ? "" : " 2");
      tables.add(Files.writeString(folder.resolve("s" + i + ".tsv"), text.replace(' ', '\t')));
      sheet.append("s%s,c%s,p%s\n".formatted(i, i % 2, i / 2));
    }
    List<Object> options =
        List.of(
            "--samples",
            Files.writeString(folder.resolve("sheet.csv"), sheet),
            "--prefix",
            folder.resolve("out"));
    return switch (tool) {
      case "merge-samples" -> ToolRun.of(new MergeSamples(), "--psi", tables, options);
      case "test-pairadise" -> ToolRun.of(new TestPairadise(), "--psi", tables, options);
      case "brie-diff" -> ToolRun.of(new BrieDiff(), "--brie", tables, options);
      default -> ToolRun.of(new SpliceReport(), "--results", tables, options);
    };
  }
}
