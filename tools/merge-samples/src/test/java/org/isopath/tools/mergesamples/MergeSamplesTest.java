package org.isopath.tools.mergesamples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeSamplesTest {
  @TempDir Path folder;

  @Test
  void eachColumnBecomesAMatrixInTheOrderOfTheSheet() throws IOException {
    Path a = table("a", "a,e1,3,1,0.75", "a,e2,0,0,NA");
    Path b = table("b", "'=b,e1,1,9,0.1", "'=b,e2,4,0,1");

    run("--psi", a, b, "--samples", sheet("=b", "a")).succeeded();

    assertThat(folder.resolve("p.psi.matrix.tsv"))
        .hasContent("event_id\t'=b\ta\ne1\t0.1\t0.75\ne2\t1\tNA\n");
    assertThat(folder.resolve("p.skipping_count.matrix.tsv"))
        .hasContent("event_id\t'=b\ta\ne1\t9\t1\ne2\t0\t0\n");
  }

  @Test
  void tablesOfDifferentEventsAreRefused() throws IOException {
    Path a = table("a", "a,e1,3,1,0.75");

    run("--psi", a, table("b", "b,e9,1,1,0.5")).refusedInput("b.csv, line 2", "'e9'", "'e1'");
    run("--psi", a, table("c", "c,e1,1,1,0.5", "c,e2,1,1,0.5")).refusedInput("line 3", "no event");
    assertThat(folder.resolve("p.psi.matrix.tsv")).doesNotExist();
  }

  @Test
  void eachSampleMustHaveOneTableAndOneRowOfTheSheet() throws IOException {
    Path a = table("a", "a,e1,3,1,0.75");
    Path b = table("b", "b,e1,3,1,0.75");

    run("--psi", a, a).refusedInput("sample 'a' is also in");
    run("--psi", a, "--samples", sheet("a", "b")).refusedInput("line 3", "'b' has no table");
    run("--psi", a, b, "--samples", sheet("a")).refusedInput("'b' is not in");
  }

  @Test
  void aTableOfTwoSamplesOrWithARowOfNoEventIsRefused() throws IOException {
    run("--psi", table("ab", "a,e1,3,1,0.75", "b,e1,1,1,0.5"))
        .refusedInput("line 3", "'b'", "second sample");
    run("--psi", table("a", "a,,3,1,0.75", "a,e2,1,1,0.5"))
        .refusedInput("line 2", "event_id is missing");
  }

  private Path table(String name, String... rows) throws IOException {
    String header = "sample,event_id,inclusion_count,skipping_count,psi\n";
    return Files.writeString(folder.resolve(name + ".csv"), header + String.join("\n", rows));
  }

  private Path sheet(String... samples) throws IOException {
    return Files.writeString(
        folder.resolve("samples.csv"), "sample\n" + String.join("\n", samples));
  }

  private ToolRun run(Object... options) {
    return ToolRun.of(new MergeSamples(), "--prefix", folder.resolve("p"), List.of(options));
  }
}
