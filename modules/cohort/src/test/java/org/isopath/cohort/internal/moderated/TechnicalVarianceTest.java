package org.isopath.cohort.internal.moderated;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.core.cli.Context;
import org.isopath.core.io.Outputs;
import org.isopath.core.sample.Contrast;
import org.isopath.stats.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each module and control is shifted in the whole test group by a bias of its own. */
class TechnicalVarianceTest {
  private static final Hypothesis PAIRS = Hypothesis.ofPairs(Contrast.of("b", "a"), 3);
  private static final Parallel PARALLEL = new Parallel(1);

  private final Rng rng = new Rng(1);

  @Test
  void isZeroWhereLibrariesAreAlike() {
    List<EffectiveCounts> controls = modules(300, 0);
    List<TechnicalModel.Effect> effects =
        new ModuleTests(PAIRS, controls, PARALLEL).effects(controls, PARALLEL);
    assertThat(TechnicalModel.learn(List.of(), effects).common()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5})
  void learnsTheErrorOfCorrectionsThoughManyModulesChange(double part) {
    List<EffectiveCounts> modules = new ArrayList<>();
    for (int i = 0; i < 900; i++) {
      double bias = i % 2 == 0 ? 0 : rng.nextGaussian();
      double change = i % 3 == 0 ? rng.nextGaussian() : 0;
      modules.add(module(change + bias * (1 + part * rng.nextGaussian()), bias));
    }
    List<TechnicalModel.Effect> effects =
        new ModuleTests(PAIRS, modules, PARALLEL).effects(modules, PARALLEL);
    assertThat(TechnicalModel.learn(effects, List.of()).part()).isBetween(part / 2, 2 * part);
  }

  @Test
  void anErrorInProportionToTheCorrectionIsNotChargedToEveryModule() {
    List<EffectiveCounts> controls = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      double bias = 0.5 * rng.nextGaussian();
      controls.add(module(bias * (1 + 0.7 * rng.nextGaussian()), bias));
    }
    List<TechnicalModel.Effect> effects =
        new ModuleTests(PAIRS, controls, PARALLEL).effects(controls, PARALLEL);

    assertThat(TechnicalModel.learn(List.of(), effects).common()).isLessThan(0.005);
  }

  @Test
  void keepsABiasFromBecomingDiscoveries(@TempDir Path folder) {
    List<EffectiveCounts> modules = modules(400, 0.3);
    try (Outputs outputs = new Outputs(folder.resolve("out").toString())) {
      Context context = new Context(outputs, Log.silent(), PARALLEL, 1);
      assertThat(rate(new ModeratedTest(PAIRS, modules, List.of(), context), modules))
          .isGreaterThan(0.3);
      ModeratedTest guarded = new ModeratedTest(PAIRS, modules, modules(300, 0.3), context);
      assertThat(rate(guarded, modules)).isLessThan(0.06);
      assertThat(guarded.test(module(2)).pValue()).isLessThan(0.02);
    }
  }

  private static double rate(ModeratedTest test, List<EffectiveCounts> modules) {
    return modules.stream().filter(module -> test.test(module).pValue() < 0.05).count()
        / (double) modules.size();
  }

  private List<EffectiveCounts> modules(int count, double bias) {
    return Stream.generate(() -> module(bias * rng.nextGaussian())).limit(count).toList();
  }

  private EffectiveCounts module(double shift) {
    return module(shift, 0);
  }

  /** The test group's logit is shifted, and its effective lengths allow for {@code corrected}. */
  private EffectiveCounts module(double shift, double corrected) {
    List<Fragments> samples = new ArrayList<>();
    for (int k = 0; k < 6; k++) {
      int first = rng.nextBinomial(500, 1 / (1 + Math.exp(-shift * (k % 2))));
      samples.add(
          Fragments.unambiguous(
              new double[] {first, 500 - first}, new double[] {Math.exp(corrected * (k % 2)), 1}));
    }
    return EffectiveCounts.of(samples);
  }
}
