package org.isopath.tools.briediff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isopath.cohort.internal.rows.CellDiffRow;
import org.isopath.core.io.Output;
import org.isopath.counts.BrieRow;
import org.isopath.model.CellEvidence;
import org.isopath.model.LogitNormal;
import org.isopath.stats.Rng;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrieDiffTest {
  private static final LogitNormal PRIOR = new LogitNormal(0.5, 2);

  @TempDir Path folder;

  private final List<BrieRow> rows = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"5, 5, 4, 6, 0.05", "9, 1, 2, 6, 0.05", "12, 0, 3, 3, 0.033"})
  void matchesTheRatioOfSampledProbabilities(int inA, int outA, int inB, int outB, double epsilon) {
    add("a", "e", inA, outA);
    add("b", "e", inB, outB);

    double factor = compare("--cells", "a", "b", "--epsilon", epsilon).get(0).bayesFactor();

    // Draws from the prior, weighted by the likelihood.
    Rng rng = new Rng(1);
    int draws = 400_000;
    double close = 0;
    double closeWeight = 0;
    double allWeight = 0;
    for (int i = 0; i < draws; i++) {
      double a = draw(rng);
      double b = draw(rng);
      double weight =
          Math.pow(a, inA) * Math.pow(1 - a, outA) * Math.pow(b, inB) * Math.pow(1 - b, outB);
      close += Math.abs(a - b) < epsilon ? 1 : 0;
      closeWeight += Math.abs(a - b) < epsilon ? weight : 0;
      allWeight += weight;
    }
    assertThat(factor).isCloseTo(close / draws / (closeWeight / allWeight), withinPercentage(5));
  }

  @Test
  void summarisesAllPairsAndPoolsTheGroups() {
    add("a1", "e", 30, 0);
    add("a2", "e", 30, 0);
    add("b1", "e", 0, 30);
    add("b2", "e", 29, 1);
    add("b3", "e", 0, 0);
    add("a1", "unseen", 3, 3);
    add("poolA", "e", 60, 0);
    add("poolB", "e", 29, 31);

    List<CellDiffRow> groups = compare("--samples", sheet("a1,A", "a2,A", "b1,B", "b2,B", "b3,B"));
    CellDiffRow pools = compare("--cells", "poolB", "poolA").get(0);

    CellDiffRow row = groups.get(0);
    assertThat(row.contrast()).isEqualTo("B_vs_A");
    assertThat(groups)
        .extracting(CellDiffRow::geneName)
        .containsExactly("gene of e", "gene of unseen");
    assertThat(List.of(row.pairs(), row.differingPairs())).containsExactly(4L, 2L);
    assertThat(row.deltaPsi()).isCloseTo(-0.5, within(0.03));
    assertThat(row.bayesFactor()).isEqualTo(pools.bayesFactor()).isGreaterThan(1e4);
    assertThat(groups.get(1).status()).isEqualTo(CellDiffRow.Status.NO_FRAGMENTS);
  }

  @Test
  void rarelyCallsIdenticalCellsDifferent() {
    Rng rng = new Rng(2);
    for (int event = 0; event < 1000; event++) {
      double psi = draw(rng);
      for (String cell : List.of("a", "b")) {
        int depth = 1 + rng.nextInt(60);
        int included = rng.nextBinomial(depth, psi);
        add(cell, "e" + event, included, depth - included);
      }
    }

    assertThat(compare("--cells", "a", "b"))
        .filteredOn(row -> row.bayesFactor() > 10)
        .hasSizeLessThanOrEqualTo(10);
  }

  @Test
  void limitsThePairsOfLargeGroups() {
    Group many = new Group();
    Group one = new Group();
    for (int depth = 1; depth <= Comparer.MAX_DISTINCT + 50; depth++) {
      many.add(new Observation(new CellEvidence(depth, 1, 0, 0.5, 0.5, 1), PRIOR));
    }
    one.add(new Observation(new CellEvidence(0, 50, 0, 0.5, 0.5, 1), PRIOR));

    CellDiffRow row = new Comparer(0.05, 10).compare("c", "e", "gene", many, one, new Rng(1));

    assertThat(row.testCells()).isEqualTo(Comparer.MAX_DISTINCT + 50);
    assertThat(row.pairs()).isEqualTo(Comparer.MAX_DISTINCT);
  }

  @Test
  void refusesWhatCannotBeCompared() {
    add("a", "e", 3, 1);
    add("b", "e", 0, 0);

    run("--cells", "a", "z").refusedInput("--cells has 'z'", "the table has 'a'");
    run("--samples", sheet("x,A", "y,B")).refusedInput("cells.csv has 'y'", "'a'");
    run("--cells", "a", "b").refusedInput("no event has fragments in both");
    run().refusedUsage("--samples or --cells");
    add("b", "damaged", 4, -1);
    run("--cells", "a", "b").refusedInput("'damaged'", "out of range");
  }

  private static double draw(Rng rng) {
    return 1 / (1 + Math.exp(-PRIOR.mean() - PRIOR.sd() * rng.nextGaussian()));
  }

  private void add(String cell, String event, int inclusion, int skipping) {
    int all = inclusion + skipping;
    rows.add(
        new BrieRow(
            cell,
            event,
            all,
            0.5,
            0,
            1,
            all == 0,
            inclusion,
            skipping,
            0,
            0.5,
            0.5,
            1,
            PRIOR.mean(),
            PRIOR.sd(),
            List.of(),
            "gene of " + event));
  }

  private Path sheet(String... lines) {
    Path file = folder.resolve("cells.csv");
    Output.direct(file).writeText("sample,condition\n" + String.join("\n", lines));
    return file;
  }

  private ToolRun run(Object... options) {
    BrieRow.TABLE.write(Output.direct(folder.resolve("fit.tsv")), rows);
    return ToolRun.of(
        new BrieDiff(),
        "--brie",
        folder.resolve("fit.tsv"),
        "--prefix",
        folder.resolve("out"),
        List.of(options));
  }

  private List<CellDiffRow> compare(Object... options) {
    run(options).succeeded();
    return CellDiffRow.TABLE.read(folder.resolve("out.brie-diff.tsv"));
  }
}
