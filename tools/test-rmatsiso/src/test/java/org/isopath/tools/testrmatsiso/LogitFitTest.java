package org.isopath.tools.testrmatsiso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.sample.Design;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.sample.Term;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogitFitTest {
  private static final double PRECISION = 20;
  private static final double STEP = 1e-4;

  private LogitModel model;
  private Observations data;
  private final Rng rng = new Rng(1);

  @BeforeEach
  void makePairedModel(@TempDir Path folder) throws IOException {
    String text =
        "sample,condition,subject,dose\ns0,a,p,1\ns1,b,p,3\ns2,a,q,2\ns3,b,q,2\ns4,a,r,7\ns5,b,r,1\n";
    SampleSheet sheet = SampleSheet.read(Files.writeString(folder.resolve("samples.csv"), text));
    Design design =
        Design.withSubjects(sheet, List.of(Term.of(sheet, "dose"), Term.of(sheet, "condition")));
    model = new LogitModel(design, 3, 2, 3);
    List<Marginal> marginals =
        Stream.<Marginal>generate(
                () -> new ExactMarginal(rng.ints(3, 0, 40).asDoubleStream().toArray()))
            .limit(6)
            .toList();
    data = new Observations(3, IntStream.range(0, 6).toArray(), marginals, new double[6]);
  }

  @Test
  void theGradientMatchesFiniteDifferences() {
    double[] point = rng.doubles(model.size(), -1, 1).toArray();
    double[] direction = rng.doubles(model.size(), -1, 1).toArray();
    double rise = at(point, STEP, direction).value() - at(point, -STEP, direction).value();
    assertThat(Vectors.dot(at(point, 0, direction).gradient(), direction))
        .isCloseTo(rise / (2 * STEP), within(1e-4));
  }

  @Test
  void theInformationInvertsTheChangeOfTheGradient() {
    double[] best = LogitFit.best(model, data, PRECISION, new double[model.size()]).coefficients();
    double[] direction = rng.doubles(model.size(), -1, 1).toArray();
    double[] drop =
        Vectors.plus(
            at(best, -STEP, direction).gradient(), -1, at(best, STEP, direction).gradient());
    double[] perStep = Arrays.stream(drop).map(value -> value / (2 * STEP)).toArray();
    assertThat(at(best, 0, direction).information().solve(perStep))
        .containsExactly(direction, within(1e-4));
  }

  @Test
  void aSmoothFunctionOfThePrecisionIsInterpolatedToOnePercent() {
    double[] values =
        PrecisionGrid.interpolate(knot -> 1 / (1 + 100 / PrecisionGrid.precisionOfKnot(knot)));
    for (int point = 12; point < values.length; point++) {
      assertThat(values[point])
          .isCloseTo(
              1 / (1 + 100 / Math.exp(PrecisionGrid.logPrecision(point))), withinPercentage(1));
    }
  }

  private LogitFit at(double[] point, double distance, double[] direction) {
    return new LogitFit(model, data, PRECISION, Vectors.plus(point, distance, direction));
  }
}
