package org.isopath.cohort.internal.moderated;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.design.Labels;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.core.Parallel;

/** The tests of one hypothesis before any correction, with the prior learned from some modules. */
final class ModuleTests {
  private final Hypothesis hypothesis;
  private final List<Variances> grid;
  private final List<Labels> trueLabels;
  private final VariancePrior prior;

  ModuleTests(Hypothesis hypothesis, List<EffectiveCounts> modules, Parallel parallel) {
    this.hypothesis = hypothesis;
    grid = Variances.grid(hypothesis);
    trueLabels = List.of(Labels.of(hypothesis));
    List<List<VariancePrior.Evidence>> evidence =
        parallel.map(modules, module -> models(module).stream().map(this::evidence).toList());
    prior = new VariancePrior(grid, evidence.stream().flatMap(List::stream).toList());
  }

  List<Variances> grid() {
    return grid;
  }

  /** One model for each isoform, or one in all for two isoforms, which mirror each other. */
  List<IsoformModel> models(EffectiveCounts module) {
    return IntStream.range(0, module.isoforms() == 2 ? 1 : module.isoforms())
        .mapToObj(isoform -> new IsoformModel(hypothesis, module, isoform))
        .toList();
  }

  IsoformTest test(IsoformModel model) {
    return test(model, trueLabels).get(0);
  }

  TechnicalModel.Effect effect(IsoformModel model, IsoformTest test) {
    IsoformModel.Point best = test.points()[test.best()];
    int columns = Math.max(1, best.columns());
    return new TechnicalModel.Effect(
        best.explained() * best.degrees() * best.variance() / columns,
        test.mean(at -> test.points()[at].variance()),
        columns,
        model.squaredCorrection(grid.get(test.best()), trueLabels.get(0)));
  }

  /** The effect on the most abundant isoform of each module. */
  List<TechnicalModel.Effect> effects(List<EffectiveCounts> modules, Parallel parallel) {
    return parallel.map(
        modules,
        module -> {
          IsoformModel model =
              Collections.max(models(module), Comparator.comparingDouble(IsoformModel::pooled));
          return effect(model, test(model));
        });
  }

  /** One test for each of {@code labels}. */
  List<IsoformTest> test(IsoformModel model, List<Labels> labels) {
    double[] weights = prior.at(model.depth(), model.pooled());
    return Arrays.stream(model.fit(grid, labels))
        .map(points -> IsoformTest.of(points, weights))
        .toList();
  }

  /**
   * The Cauchy combination, whose tail holds however the isoforms are correlated. An isoform weighs
   * ψ(1 − ψ), since the abundant ones carry the changes that can be seen.
   */
  static double combined(List<IsoformModel> models, IntToDoubleFunction pValueOf) {
    if (models.size() == 1) {
      return pValueOf.applyAsDouble(0);
    }
    double sum = 0;
    double total = 0;
    for (int f = 0; f < models.size(); f++) {
      double weight = models.get(f).pooled() * (1 - models.get(f).pooled());
      // An isoform whose p-value is 1 would otherwise outweigh any other.
      sum += weight / Math.tan(Math.PI * Math.min(0.9, pValueOf.applyAsDouble(f)));
      total += weight;
    }
    return Math.atan2(total, sum) / Math.PI;
  }

  static double depth(List<IsoformModel> models) {
    return models.stream().mapToDouble(IsoformModel::depth).max().orElseThrow();
  }

  private VariancePrior.Evidence evidence(IsoformModel model) {
    double[] logs =
        Arrays.stream(model.fit(grid, trueLabels)[0])
            .mapToDouble(IsoformModel.Point::logEvidence)
            .toArray();
    return new VariancePrior.Evidence(model.depth(), model.pooled(), logs);
  }
}
