package org.isopath.cohort.internal.moderated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.design.Labels;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.cli.Context;
import org.isopath.stats.Rng;

/** The default test of one hypothesis. Several threads may use it. */
public final class ModeratedTest {
  /** More modules than this would take longer to learn from, and change little. */
  public static final int LEARNING_MODULES = 3000;

  private static final int MOST_PERMUTATIONS = 40;
  private static final int LEAST_PERMUTATIONS = 10;

  /** The tests of permuted labels that are aimed for, over all modules. */
  private static final int NULL_TESTS = 20_000;

  /** A module below this p-value may have changed, so that its permutations are no nulls. */
  private static final double CHANGED = 0.01;

  private final Hypothesis hypothesis;
  private final ModuleTests tests;
  private final Calibration calibration;
  private final TechnicalModel technical;

  /**
   * Learns the variances, the correction by permutations, and the technical variance.
   *
   * @param modules those that are tested, or {@link #LEARNING_MODULES} drawn from them
   * @param controls the negative controls, if the input has any
   */
  public ModeratedTest(
      Hypothesis hypothesis,
      List<EffectiveCounts> modules,
      List<EffectiveCounts> controls,
      Context context) {
    this.hypothesis = hypothesis;
    tests = new ModuleTests(hypothesis, modules, context.parallel());
    int wanted =
        Math.max(
            LEAST_PERMUTATIONS, Math.min(MOST_PERMUTATIONS, NULL_TESTS / (modules.size() + 1)));
    List<Labels> labels = new ArrayList<>(List.of(Labels.of(hypothesis)));
    labels.addAll(Labels.permutations(hypothesis, wanted, new Rng(context.seed())));
    calibration =
        new Calibration(
            context.parallel().map(modules, module -> nulls(module, labels)).stream()
                .flatMap(Optional::stream)
                .toList());
    Parallel parallel = context.parallel();
    technical =
        TechnicalModel.learn(
            tests.effects(modules, parallel),
            new ModuleTests(hypothesis, controls, parallel).effects(controls, parallel));
    report(controls.size(), context.log());
  }

  /** Whether the samples with fragments tell of the tested effect, and still are replicates. */
  public static boolean canTest(Hypothesis hypothesis, EffectiveCounts module) {
    int[] present = IntStream.range(0, hypothesis.rows().length).filter(module::has).toArray();
    if (present.length == hypothesis.rows().length) {
      return true;
    }
    double[] ones = new double[present.length];
    Arrays.fill(ones, 1);
    double[][] columns = new double[hypothesis.width()][];
    Arrays.setAll(
        columns, j -> Arrays.stream(present).mapToDouble(k -> hypothesis.rows()[k][j]).toArray());
    LeastSquares squares = new LeastSquares(ones, new int[0], 0);
    int rank = squares.fit(ones, columns).basis().size();
    return rank > squares.fit(ones, Arrays.copyOf(columns, hypothesis.firstTested())).basis().size()
        && (present.length > rank || !hypothesis.isReplicated())
        && hypothesis.isWithinSubjects(module::has) == hypothesis.isWithinSubjects();
  }

  public ModuleResult test(EffectiveCounts module) {
    List<IsoformModel> models = tests.models(module);
    double depth = ModuleTests.depth(models);
    DoubleUnaryOperator correction =
        pValue -> calibration.corrected(pValue, depth, module.isoforms());
    List<IsoformResult> isoforms = models.stream().map(model -> result(model, correction)).toList();
    double pValue =
        correction.applyAsDouble(
            ModuleTests.combined(models, f -> isoforms.get(f).uncorrectedPValue()));
    return new ModuleResult(hypothesis, module, isoforms, pValue);
  }

  private IsoformResult result(IsoformModel model, DoubleUnaryOperator correction) {
    IsoformTest test = tests.test(model);
    return new IsoformResult(
        model, test, tests.grid(), technical.at(tests.effect(model, test)), correction);
  }

  private Optional<Calibration.Nulls> nulls(EffectiveCounts module, List<Labels> labels) {
    List<IsoformModel> models = tests.models(module);
    List<List<IsoformTest>> byIsoform =
        models.stream().map(model -> tests.test(model, labels)).toList();
    IntToDoubleFunction pValue =
        i ->
            ModuleTests.combined(
                models, f -> byIsoform.get(f).get(i).pValue(TechnicalVariance.NONE));
    if (pValue.applyAsDouble(0) < CHANGED) {
      return Optional.empty();
    }
    int[] samples = models.get(0).samples();
    IntPredicate isNew =
        i ->
            byIsoform.get(0).get(i).isDetermined()
                && !labels.get(i).groupsAlike(labels.get(0), samples);
    double[] pValues =
        IntStream.range(1, labels.size())
            .mapToDouble(i -> isNew.test(i) ? pValue.applyAsDouble(i) : Double.NaN)
            .toArray();
    return Optional.of(
        new Calibration.Nulls(ModuleTests.depth(models), module.isoforms(), pValues));
  }

  private void report(int controls, Log log) {
    if (technical.common() > 0) {
      log.note(
          ("%s: %s negative controls show a technical difference between the groups, with a standard"
                  + " deviation of %s on the logit scale; the test allows for it")
              .formatted(
                  hypothesis.name(),
                  Numbers.grouped(controls),
                  Numbers.format(Math.rint(100 * Math.sqrt(2 * technical.common())) / 100)));
    } else if (controls >= TechnicalModel.LEAST_CONTROLS) {
      log.note(
          "%s: %s negative controls show no technical difference between the groups"
              .formatted(hypothesis.name(), Numbers.grouped(controls)));
    }
    if (calibration.used() > 0) {
      log.note(
          "%s: the p-values are calibrated on %s permutations of the labels"
              .formatted(hypothesis.name(), calibration.used()));
    }
    if (calibration.setAside() > 0) {
      log.warn(
          hypothesis.name()
              + ": another grouping of the samples also shows many differences; if they come from"
              + " batches or subjects, name those in the model");
    }
  }
}
