package org.isopath.tools.testpairadise.internal.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.table.SheetReader;
import org.isopath.stats.Rng;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.RealData;
import org.isopath.tools.testpairadise.SimulatedPairs;
import org.isopath.tools.testpairadise.internal.analysis.Inference;
import org.isopath.tools.testpairadise.internal.analysis.PairFilters;
import org.isopath.tools.testpairadise.internal.input.PairedCountsFile;
import org.isopath.tools.testpairadise.internal.input.PairedEvent;
import org.isopath.tools.testpairadise.internal.input.PairedEvents;
import org.isopath.tools.testpairadise.internal.input.Pairs;
import org.isopath.tools.testpairadise.internal.published.MeanFitter.Means;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedModelTest {
  private static final PublishedModel PAIRADISE = new PublishedModel(CovarianceForm.ADDITIVE, 0);

  @Test
  void recoversTheParametersOfALargeCohort() {
    Pairs pairs =
        Pairs.of(new SimulatedPairs(1500, 0.4, 0.7, 100, 100).event("e", 0.5, -0.6, new Rng(1)));

    for (CovarianceForm form : CovarianceForm.values()) {
      Fit fit = new PublishedModel(form, 0).fit(pairs);

      assertThat(fit.delta()).isCloseTo(-0.6, within(0.05));
      assertThat(fit.covariance().cross()).isCloseTo(0.49, within(0.06));
      assertThat(fit.covariance().test() - fit.covariance().cross()).isCloseTo(0.16, within(0.04));
    }
  }

  @Test
  void reachesTheMaximumThatManyRandomStartsFind() {
    Rng rng = new Rng(2);
    List<double[]> starts =
        Stream.generate(
                () -> new double[] {rng.nextDouble(), 2 * rng.nextDouble(), 2 * rng.nextDouble()})
            .limit(15)
            .toList();
    for (PairedEvent event : new SimulatedPairs(4, 0.5, 20).events(60, 0.5, 2)) {
      for (Means means : Means.values()) {
        Pairs pairs = Pairs.of(event);

        assertThat(best(pairs, means))
            .isGreaterThan(PAIRADISE.maximise(pairs, means, starts).value() - 0.01);
      }
    }
  }

  @RealData
  @ParameterizedTest
  @ValueSource(strings = {"CEU", "LUSC"})
  void ranksEventsAsTheOriginalDoesAndFitsThemAtLeastAsWell(String cohort) {
    PairedEvents table =
        PairedCountsFile.read(DataFiles.real("pairadise/" + cohort + ".counts.tsv"));
    Map<String, Pairs> events =
        IntStream.range(0, table.size())
            .mapToObj(table::get)
            .collect(Collectors.toMap(PairedEvent::id, Pairs::of));
    List<double[]> pValues = new ArrayList<>();
    try (SheetReader original =
        SheetReader.open(
            DataFiles.real("pairadise/" + cohort + ".original.tsv"), List.of("pvalue"))) {
      while (original.next()) {
        Pairs pairs = events.get(original.text(0));
        if (new PairFilters(1, 0, 0, 0).judge(pairs) != TestStatus.OK) {
          continue;
        }
        assertThat(best(pairs, Means.SEPARATE))
            .isGreaterThan(likelihood(pairs, original, "_u", cell(original, "delta")) - 1e-3);
        assertThat(best(pairs, Means.SHARED))
            .isGreaterThan(likelihood(pairs, original, "_c", 0) - 1e-3);
        if (original.text(original.column("status")).equals("ok")) {
          double ours = Inference.of(PAIRADISE.fit(pairs)).pValue();
          pValues.add(new double[] {ours, cell(original, "pvalue")});
        }
      }
    }
    assertThat(pValues).hasSizeGreaterThan(20);
    assertThat(
            new SpearmansCorrelation()
                .computeCorrelationMatrix(pValues.toArray(double[][]::new))
                .getEntry(0, 1))
        .isGreaterThan(0.8);
  }

  private static double best(Pairs pairs, Means means) {
    return PAIRADISE.maximise(pairs, means, CovarianceForm.ADDITIVE.starts()).value();
  }

  /** The likelihood at the original's estimates under one hypothesis. */
  private static double likelihood(Pairs pairs, SheetReader row, String suffix, double delta) {
    double mean = cell(row, "mu" + suffix);
    double[] sds =
        Stream.of("s", "s1", "s2").mapToDouble(name -> cell(row, name + suffix)).toArray();
    return new PairLikelihood(pairs)
        .at(mean, mean + delta, CovarianceForm.ADDITIVE.covariance(sds))
        .value();
  }

  private static double cell(SheetReader row, String column) {
    return row.number(row.column(column));
  }
}
