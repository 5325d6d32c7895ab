package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.core.io.Output;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Input past each limit of docs/faults.md is refused or gets its status, in little time and heap.
 */
@Faults
class LimitsTest {
  @TempDir Path folder;

  @BeforeAll
  static void runTheStudy() {
    Study.steps();
  }

  @ParameterizedTest
  @CsvSource({
    "genes.gtf, genes build-splice-graph",
    "reads.sam, masked count-exon-paths",
    "samples.csv, checked check-samples",
    "s1.paths.tsv.gz, s1 quantify"
  })
  void refusesAnEndlessLine(String input, String step) throws IOException {
    Path member = folder.resolve("member.gz");
    Output.direct(member).writeText("x".repeat(1 << 20));
    byte[] megabyte = Files.readAllBytes(member);
    Output.direct(member.resolveSibling("bomb"))
        .write(
            out -> {
              for (int i = 0; i < 1000; i++) {
                out.write(megabyte);
              }
            });
    Files.move(member.resolveSibling("bomb"), folder.resolve(input));

    Study.step(step).run(folder).refusedInput(input, "limit of 16 MB");
  }

  @Test
  void looksOnlySoFarForAHeaderOrAClosingQuote() throws IOException {
    String table = Study.text("modules.tsv");
    run("table test-rmatsiso", "modules.tsv", "title\n".repeat(20) + table).succeeded();
    run("table test-rmatsiso", "modules.tsv", "title\n".repeat(21) + table)
        .refusedInput("no header row");
    run("table test-rmatsiso", "modules.tsv", table + "\"m3\n" + "x\n".repeat(100) + "\"\n")
        .refusedInput("line 7", "never closed");
  }

  @ParameterizedTest
  @CsvSource({
    "small.gff3, gff build-splice-graph, 900, 2147483647, from 1 to 2147483646",
    "modules.tsv, table test-rmatsiso, 1200, 2e10, above the limit",
    "pairs.tsv, table test-pairadise, 120, 2e10, impossibly large"
  })
  void refusesAHugeNumber(String input, String step, String number, String huge, String message)
      throws IOException {
    run(step, input, Study.text(input).replace(number, huge)).refusedInput(message);
  }

  @Test
  void refusesAHugeBamRecordBeforeItIsRead() throws IOException {
    byte[] bam = FuzzTarget.BAM.seed();
    byte[] longer =
        ByteBuffer.allocate(bam.length + Integer.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(bam)
            .putInt((64 << 20) + 1)
            .array();

    FuzzTarget.BAM.firstFailure(longer, folder).orElseThrow().refusedInput("record 8", "67108864");
  }

  @Test
  void refusesTooManyCellsOrFeatures() throws IOException {
    run("cells count-exon-paths", "barcodes.tsv", joined(1_000_001, i -> "ACGTACGTAC" + i + "\n"))
        .refusedInput("limit of 1,000,000");
    run("bulk brie-fit", "features.tsv", "event_id" + joined(5001, i -> "\tf" + i))
        .refusedInput("from 1 to 5000");
  }

  @ParameterizedTest
  @CsvSource({"60, the limit is 50", "201, may have 200"})
  void refusesAFactorOfTooManyLevels(int levels, String message) throws IOException {
    int samples = 2 * levels;
    Files.writeString(
        folder.resolve("samples.csv"),
        "sample,condition,batch\n"
            + joined(samples, i -> "s" + i + ",c" + i % 2 + ",b" + i / 2 + "\n"));
    String counts = "\t10".repeat(samples);
    Files.writeString(
        folder.resolve("modules.tsv"),
        "module_id\tisoform_id"
            + joined(samples, i -> "\ts" + i)
            + "\nm\ta"
            + counts
            + "\nm\tb"
            + counts);

    Study.step("table test-rmatsiso").run(folder, "--covariates", "batch").refusedInput(message);
  }

  @Test
  void refusesTooManyTimes() {
    String times = joined(997, i -> (5 + i) + ",");

    Study.step("course dice-fit").run(folder, "--predict", times).refusedInput("more than 1,000");
  }

  @ParameterizedTest
  @CsvSource({
    "simulate-reads --gtf genes.gtf --replicates 100001, --replicates",
    "simulate-reads --gtf genes.gtf --threads 1025, --threads",
    "simulate-reads --gtf genes.gtf --read-length 10001, --read-length",
    "plan-depth --graph genes.graph.json.gz --fragment-mean 5001, --fragment-mean",
    "quantify --graph g --paths p --fraglen f --draws 1001, --draws",
    "estimate-psi --graph g --paths p --junctions j --fraglen f --draws 1000001, --draws"
  })
  void refusesAnOptionOutOfRange(String command, String option) {
    Step.parse("p " + command).run(folder).refusedUsage(option);
  }

  @Test
  void refusesToSimulateTooDeepAGene() {
    Step.parse("p simulate-reads --gtf small.gff3 --fragments 21000000")
        .run(folder)
        .refusedUsage("limit of 20,000,000");
  }

  /** Its 45 donors and 45 acceptors give 2,025 isoforms in one module, and 89,100 events. */
  @Test
  void aHugeGeneGetsItsStatusInEachTool() throws IOException {
    String exon = "chrA\t.\texon\t%s\t%s\t.\t+\t.\tgene_id \"huge\"; transcript_id \"t%s\";\n";
    String gene =
        joined(
            45 * 45,
            i -> exon.formatted(1001, 1400 - i / 45, i) + exon.formatted(2501 + i % 45, 3000, i));
    String others = Study.text("genes.gtf").replaceAll("(?m)^.*skip1.*\n", "");
    assertThat(run("genes build-splice-graph", "genes.gtf", gene + others).succeeded().err())
        .contains("20,000 events");
    for (String sample : List.of("s1", "s2", "s3", "s4")) {
      Study.step(sample + " count-exon-paths").run(folder).succeeded();
      Study.step(sample + " estimate-fraglen").run(folder).succeeded();
    }

    Step.parse(
            "s1 quantify --graph genes.graph.json.gz --paths s1.paths.tsv.gz --fraglen s1.fraglen.json")
        .run(folder, "--model", "casper")
        .succeeded();
    for (String step : List.of("groups test-rmatsiso", "course dice-fit", "depth plan-depth")) {
      Study.step(step).run(folder).succeeded();
    }

    assertThat(
            List.of(
                "genes.modules.tsv",
                "s1.genes.tsv",
                "groups.rmatsiso.tsv",
                "course.dice.tsv",
                "depth.depth.tsv"))
        .allSatisfy(
            table ->
                assertThat(Workspace.rows(folder.resolve(table), "gene_id", "status"))
                    .contains(List.of("huge", "too_many_isoforms"), List.of("retained", "ok")));
  }

  private ToolRun run(String step, String input, String content) throws IOException {
    Files.writeString(folder.resolve(input), content);
    return Study.step(step).run(folder);
  }

  private static String joined(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining());
  }
}
