package org.isopath.tools.briefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.WeightRow;
import org.isopath.core.Parallel;
import org.isopath.counts.BrieRow;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PriorTest {
  @TempDir Path folder;

  @Test
  void recoversTheWeightsAndSigmaAndCoversTheTruth() {
    Simulation simulation = new Simulation(folder, 1500);
    double[] feature = simulation.normals(1500);
    double[] logits =
        Vectors.plus(
            Arrays.stream(feature).map(x -> 0.5 + 2 * x).toArray(), 1.5, simulation.normals(1500));
    simulation.count(1, (event, cell) -> logits[event], (event, cell) -> event % 3 == 0 ? 0 : 50);

    simulation
        .fit("--features", simulation.features(feature, simulation.normals(1500)))
        .succeeded();

    Regression prior = simulation.model().priors().get(0);
    assertThat(prior.intercept()).isCloseTo(0.5, within(0.2));
    assertThat(prior.weights()).containsExactly(new double[] {2, 0}, within(0.2));
    assertThat(prior.sigma()).isCloseTo(1.5, within(0.2));
    List<BrieRow> rows = simulation.rows();
    assertThat(coverage(rows, logits)).isBetween(0.93, 0.97);
    assertThat(rows.get(0).imputed()).isTrue();
    assertThat(rows).allMatch(row -> row.imputed() == (row.fragments() == 0));
  }

  @Test
  void keepsSigmaWithMoreFeaturesThanEvents() {
    Simulation simulation = new Simulation(folder, 120);
    double[] logits = Vectors.plus(new double[120], 2, simulation.normals(120));
    simulation.count(1, (event, cell) -> logits[event], (event, cell) -> event % 4 == 0 ? 0 : 100);
    double[][] noise =
        Stream.generate(() -> simulation.normals(120)).limit(300).toArray(double[][]::new);

    simulation.fit("--features", simulation.features(noise)).succeeded();

    assertThat(simulation.model().priors().get(0).sigma()).isBetween(1.2, 2.5);
    assertThat(coverage(simulation.rows(), logits)).isGreaterThan(0.88);
  }

  @Test
  void leavesSigmaToItsPriorWhenTheWeightsCanExplainAnything() {
    Simulation simulation = new Simulation(folder, 30);
    double[] logits = simulation.normals(30);
    simulation.count(1, (event, cell) -> 3 * logits[event], (event, cell) -> 20 * event);
    double[][] noise =
        Stream.generate(() -> simulation.normals(30)).limit(300).toArray(double[][]::new);

    simulation.fit("--features", simulation.features(noise), "--lambda", 0.1).succeeded();

    assertThat(simulation.model().priors().get(0).sigma()).isBetween(1.0, 3.0);
  }

  @Test
  void separatesTheSpreadOfEventsFromThatOfCells() {
    Simulation simulation = new Simulation(folder, 150);
    double[] means = simulation.normals(150);
    double[] logits = simulation.normals(150 * 20);
    Arrays.setAll(logits, i -> 2 * means[i / 20] + 0.7 * logits[i]);
    simulation.count(
        20, (event, cell) -> logits[20 * event + cell], (event, cell) -> cell % 4 == 0 ? 0 : 50);

    simulation.fit("--event-means").succeeded();

    Regression prior = simulation.model().priors().get(0);
    assertThat(prior.eventSd()).isCloseTo(2, within(0.3));
    assertThat(prior.sigma()).isCloseTo(0.7, within(0.12));
    assertThat(coverage(simulation.rows(), logits)).isBetween(0.92, 0.98);
  }

  @Test
  void learnsAPriorForEachCell() {
    Simulation simulation = new Simulation(folder, 400);
    double[] feature = simulation.normals(400);
    double[] noise = simulation.normals(400);
    simulation.count(
        2,
        (event, cell) -> (cell == 0 ? 2 : -1) * feature[event] + noise[event],
        (event, cell) -> 100);

    simulation.fit("--features", simulation.features(feature), "--prior", "per-cell").succeeded();

    assertThat(WeightRow.TABLE.read(simulation.output(WeightRow.TABLE.kind())))
        .filteredOn(row -> row.feature().equals("f0"))
        .satisfiesExactly(
            row -> assertThat(row.weight()).isCloseTo(2, within(0.3)),
            row -> assertThat(row.weight()).isCloseTo(-1, within(0.3)));
    simulation
        .fit("--model", simulation.output(SavedModel.KIND))
        .refusedInput("a prior for each cell");
  }

  @Test
  void givesTheSameEstimatesFromItsSavedModel() throws IOException {
    Simulation simulation = new Simulation(folder, 30);
    double[] means = simulation.normals(30);
    simulation.count(4, (event, cell) -> 2 * means[event], (event, cell) -> 30);
    double[][] columns =
        Stream.generate(() -> simulation.normals(30)).limit(40).toArray(double[][]::new);
    columns[0][3] = Double.NaN;
    Arrays.fill(columns[1], 0.1);
    Path features = simulation.features(columns);
    simulation.fit("--features", features, "--event-means").succeeded();
    double[] learned = simulation.rows().stream().mapToDouble(BrieRow::psiLow).toArray();
    Path model = Files.copy(simulation.output(SavedModel.KIND), folder.resolve("model.json"));

    simulation.fit("--features", features, "--model", model).succeeded();

    assertThat(simulation.rows().stream().mapToDouble(BrieRow::psiLow).toArray())
        .containsExactly(learned, within(1e-6));
    simulation.fit("--model", model).refusedInput("model.json", "needs the features f0");
  }

  @Test
  void findsTheSameWeightsInTheSpanOfFewRows() {
    Rng rng = new Rng(3);
    double[][] design = new double[6][15];
    for (double[] row : design) {
      Arrays.setAll(row, column -> column == 0 ? 1 : rng.nextGaussian());
    }
    design[5] = design[4];
    double[] precisions = {1, 2, 0, 3, 1, 1};
    double[] pulls = {1, -2, 0, 4, 0.5, 2};
    RowSpace space = new RowSpace(design);

    Ridge whole = new Ridge(design, precisions, pulls, 0.7, new Parallel(1));
    Ridge reduced = new Ridge(space.rows(), precisions, pulls, 0.7, new Parallel(1));

    assertThat(reduced.weights()).hasSize(6);
    assertThat(space.original(reduced.weights())).containsExactly(whole.weights(), within(1e-9));
    assertThat(reduced.variance(space.rows()[2]))
        .isCloseTo(whole.variance(design[2]), within(1e-9));
    assertThat(reduced.determined()).isCloseTo(whole.determined(), within(1e-9));
  }

  private static double coverage(List<BrieRow> rows, double[] logits) {
    return IntStream.range(0, logits.length)
        .mapToDouble(
            i ->
                rows.get(i).psiLow() <= Simulation.logistic(logits[i])
                        && Simulation.logistic(logits[i]) <= rows.get(i).psiHigh()
                    ? 1
                    : 0)
        .average()
        .orElseThrow();
  }
}
