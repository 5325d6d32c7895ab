package org.isopath.tools.briefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.rows.CovariateRow;
import org.isopath.model.CellEvidence;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CovariateTest {
  private static final int CELLS = 30;

  @TempDir Path folder;

  @Test
  void hasTheDerivativesOfItsValue() {
    MixedModel model =
        new MixedModel(
            List.of(
                new MixedModel.Group(
                    new double[] {1, -0.7}, new CellEvidence(3, 1, 2, 0.7, 0.3, 1), 2),
                new MixedModel.Group(
                    new double[] {1, 0.7}, new CellEvidence(2, 9, 0, 0.6, 0.5, 0.8), 3)));
    double[] point = {0.3, -0.8, -0.2};
    MixedModel.Point here = model.at(point);

    for (int i = 0; i < point.length; i++) {
      double[] unit = new double[point.length];
      unit[i] = 1;
      MixedModel.Point above = model.at(Vectors.plus(point, 0.01, unit));
      MixedModel.Point below = model.at(Vectors.plus(point, -0.01, unit));
      assertThat(here.gradient()[i])
          .isCloseTo((above.value() - below.value()) / 0.02, within(1e-3));
      for (int j = 0; j <= i; j++) {
        assertThat(here.information()[i][j])
            .isCloseTo((below.gradient()[j] - above.gradient()[j]) / 0.02, within(1e-3));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"15, 0.5", "15, 3", "200, 1.5"})
  void holdsItsLevelWhenGroupsDifferOnlyInSizeAndDepth(double depth, double sd) {
    Simulation simulation = new Simulation(folder, 500);
    double[] means = simulation.normals(500);
    double[] noise = simulation.normals(500 * CELLS);
    simulation.count(
        CELLS,
        (event, cell) -> means[event] + sd * noise[event * CELLS + cell],
        (event, cell) -> cell < 10 ? depth : depth / 2);

    List<CovariateRow> rows = test(simulation, "condition");

    double[] p = rows.stream().mapToDouble(CovariateRow::pValue).filter(Double::isFinite).toArray();
    assertThat(p).hasSizeGreaterThan(400);
    assertThat((double) Arrays.stream(p).filter(value -> value < 0.05).count() / p.length)
        .isBetween(0.015, 0.075);
    assertThat(rows).noneMatch(row -> row.fdr() < 0.01);
  }

  @Test
  void creditsAnEffectToItsOwnCovariate() {
    Simulation simulation = new Simulation(folder, 4);
    simulation.count(
        CELLS,
        (event, cell) -> event == 0 ? (cell < 10 ? 1.5 : -1.5) : event == 1 ? cell % 5 - 2 : 30,
        (event, cell) -> event == 3 && cell > 2 ? 0 : 200);

    List<CovariateRow> rows = test(simulation, "condition,pseudotime");

    assertThat(rows)
        .extracting(row -> row.fdr() < 1e-4)
        .containsExactly(true, false, false, false, false, true, false, false);
    assertThat(rows.get(0).deltaPsi()).isCloseTo(-0.635, within(0.08));
    assertThat(rows.get(5).deltaPsi()).isCloseTo(0.76, within(0.08));
    assertThat(rows.get(2).status()).isEqualTo(CovariateRow.Status.ONE_FORM);
    assertThat(rows.get(3).status()).isEqualTo(CovariateRow.Status.FEW_CELLS);
  }

  @Test
  void leavesAnEventUntestedWhenOnlyOneGroupHasFragments() {
    Simulation simulation = new Simulation(folder, 1);
    simulation.count(CELLS, (event, cell) -> 0, (event, cell) -> cell < 10 ? 0 : 100);

    assertThat(test(simulation, "condition"))
        .extracting(CovariateRow::status)
        .containsExactly(CovariateRow.Status.NO_CONTRAST);
  }

  @Test
  void refusesASheetOfOtherCellsOrColumns() {
    Simulation simulation = new Simulation(folder, 1);
    simulation.count(2, (event, cell) -> 0, (event, cell) -> 100);
    Path sheet = simulation.write("other.csv", "sample,condition\nx,a\ny,b\n");

    simulation.fit("--samples", sheet).refusedInput("other.csv", "'x'", "'c0'");
    simulation.fit("--samples", sheet, "--covariates", "stage").refusedInput("no column 'stage'");
  }

  private static List<CovariateRow> test(Simulation simulation, String covariates) {
    String sheet =
        IntStream.range(0, CELLS)
            .mapToObj(cell -> "c%s,%s,%s\n".formatted(cell, cell < 10 ? "early" : "late", cell % 5))
            .collect(Collectors.joining("", "sample,condition,pseudotime\n", ""));
    simulation
        .fit(
            "--samples",
            simulation.write("cells.csv", sheet),
            "--covariates",
            covariates,
            "--measured-only")
        .succeeded();
    return CovariateRow.TABLE.read(simulation.output(CovariateRow.TABLE.kind()));
  }
}
