package org.isopath.tools.plandepth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.isopath.cohort.internal.rows.DepthRow;
import org.isopath.cohort.internal.rows.DepthStatus;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.Reads;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanDepthTest {
  /** The gene "distant" has every combination of two exons that are 600 bases apart. */
  private static final SpliceGraph GRAPH =
      Genes.graph(
          Genes.gene("cassette")
              .transcript("in", 1, 500, 601, 700, 801, 1300)
              .transcript("out", 1, 500, 801, 1300),
          Genes.gene("distant")
              .transcript("both", 5001, 5900, 6001, 6100, 6201, 6800, 6901, 7000, 7101, 8000)
              .transcript("first", 5001, 5900, 6001, 6100, 6201, 6800, 7101, 8000)
              .transcript("none", 5001, 5900, 6201, 6800, 7101, 8000)
              .transcript("second", 5001, 5900, 6201, 6800, 6901, 7000, 7101, 8000),
          Genes.gene("plain").transcript("only", 9001, 9900));

  @TempDir Path folder;

  @Test
  void distantExonsAreToldApartOnlyByFragmentsThatSpanThem() {
    DepthRow tooShort = plan("distant");
    assertThat(tooShort.status()).isEqualTo(DepthStatus.NOT_IDENTIFIABLE);
    assertThat(tooShort.indistinguishable()).isEqualTo("both,first,none,second");
    assertThat(tooShort.fragmentsNeeded()).isNaN();
    assertThat(isoform("none").indistinguishable()).containsExactly("both", "first", "second");
    DepthRow spanning = plan("distant", "--fragment-mean", 750);
    assertThat(spanning.status()).isEqualTo(DepthStatus.OK);
    assertThat(spanning.indistinguishable()).isEmpty();
  }

  @Test
  void halfTheIntervalTakesFourTimesTheFragments() {
    DepthRow row = plan("cassette");
    assertThat(1.96 * Math.sqrt(row.crBound() / row.fragmentsNeeded()))
        .isCloseTo(0.05, within(1e-4));
    assertThat(plan("cassette", "--precision", 0.025).fragmentsNeeded())
        .isCloseTo(4 * row.fragmentsNeeded(), within(4.0));
    assertThat(plan("plain").fragmentsNeeded()).isZero();
  }

  @Test
  void shorterAndSingleReadsNeedMoreFragments() {
    double paired = plan("cassette").crBound();
    double shorter = plan("cassette", "--read-length", 40).crBound();
    assertThat(shorter).isGreaterThan(paired);
    assertThat(plan("cassette", "--read-length", 40, "--single-end").crBound())
        .isGreaterThan(shorter);
  }

  @Test
  void aFragmentModelGivesWhatItsLengthsGive() {
    assertThat(plan("cassette", "--fraglen", fraglen(GRAPH.digest())))
        .isEqualTo(
            plan("cassette", "--read-length", 75, "--fragment-mean", 180, "--fragment-sd", 9));
  }

  @Test
  void aPilotSampleGivesTheSharesAndTheSizeOfTheLibrary() {
    Path pilot = table("in\t0.9\t90\nout\t0.1\t10\nonly\t1\t900\nboth\tNA\t0\n");
    DepthRow row = plan("cassette", "--isoforms", pilot);
    assertThat(row.libraryFragmentsNeeded()).isCloseTo(10 * row.fragmentsNeeded(), within(1.0));
    assertThat(isoform("in").psi()).isEqualTo(0.9);
    assertThat(isoform("both").psi()).isEqualTo(0.25);
  }

  @Test
  void faultsAreNamed() {
    run("--isoforms", table("ENST1\t1\t5\n")).refusedInput("pilot.tsv", "ENST1", "in, out");
    run("--isoforms", table("in\t-1\t5\n")).refusedInput("line 2", "psi");
    run("--fraglen", fraglen("another")).refusedInput("fraglen.json", "graph");
    run("--fraglen", "any", "--single-end").refusedUsage("not both");
    run("--read-length", 5).refusedUsage("--read-length");
    run("--precision", 5).refusedUsage("--precision");
  }

  private Path table(String rows) {
    Path file = folder.resolve("pilot.tsv");
    Output.direct(file).writeText("transcript_id\tpsi\tfragments\n" + rows);
    return file;
  }

  private Path fraglen(String digest) {
    Path file = folder.resolve("fraglen.json");
    LengthDistribution lengths = LengthDistribution.normal(180, 9, 16);
    FragmentModel.given(new Stamp("s", digest), Reads.paired(75, 8), lengths)
        .write(Output.direct(file));
    return file;
  }

  private DepthRow plan(String gene, Object... options) {
    run(options).succeeded();
    List<DepthRow> rows = DepthRow.TABLE.read(folder.resolve("out.depth.tsv"));
    return rows.stream().filter(row -> row.geneId().equals(gene)).findFirst().orElseThrow();
  }

  private IsoformRow isoform(String id) {
    List<IsoformRow> rows = IsoformRow.TABLE.read(folder.resolve("out.depth.isoforms.tsv"));
    return rows.stream().filter(row -> row.transcriptId().equals(id)).findFirst().orElseThrow();
  }

  private ToolRun run(Object... options) {
    Path graph = Genes.writeGraph(folder.resolve("graph.json"), GRAPH);
    return ToolRun.of(
        new PlanDepth(), "--graph", graph, "--prefix", folder.resolve("out"), List.of(options));
  }
}
