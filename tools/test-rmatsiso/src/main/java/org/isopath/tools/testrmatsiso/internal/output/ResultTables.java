package org.isopath.tools.testrmatsiso.internal.output;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.design.Difference;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.input.CohortOptions;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.cohort.internal.output.RmatsExport;
import org.isopath.cohort.internal.rows.GeneTestRow;
import org.isopath.cohort.internal.rows.ModuleIsoformRow;
import org.isopath.cohort.internal.rows.ModuleRow;
import org.isopath.core.cli.Context;
import org.isopath.core.io.Outputs;
import org.isopath.core.sample.Contrast;
import org.isopath.counts.RmatsTables;
import org.isopath.counts.internal.Flag;
import org.isopath.tools.testrmatsiso.internal.analysis.Comparison;
import org.isopath.tools.testrmatsiso.internal.analysis.Outcome;
import org.isopath.tools.testrmatsiso.internal.analysis.TestResult;

/** Writes the tables of modules, isoforms and genes, and those of rMATS. */
public final class ResultTables {
  private ResultTables() {}

  public static void write(Outputs outputs, List<Comparison> comparisons) {
    List<List<ModuleRow>> modules = comparisons.stream().map(ResultTables::modules).toList();
    ModuleRow.TABLE.write(outputs, modules.stream().flatMap(List::stream).toList());
    ModuleIsoformRow.TABLE.write(
        outputs,
        comparisons.stream()
            .flatMap(
                one ->
                    one.outcomes().stream().flatMap(outcome -> isoforms(one.hypothesis(), outcome)))
            .toList());
    GeneTestRow.TABLE.write(
        outputs, modules.stream().flatMap(rows -> GeneTests.of(rows).stream()).toList());
  }

  /** Writes the tables of rMATS for a comparison of two groups; there are none for more. */
  public static void writeRmats(CohortOptions.Input input, Comparison comparison, Context context) {
    Hypothesis hypothesis = comparison.hypothesis();
    if (hypothesis.groups().size() > 2) {
      context
          .log()
          .warn(
              "the tables of rMATS hold two groups, so there are none of "
                  + hypothesis.name()
                  + "; a plain --contrast gets them");
      return;
    }
    Hypothesis.Group reference = hypothesis.groups().get(0);
    Hypothesis.Group test = hypothesis.groups().get(1);
    RmatsExport.write(
        context,
        new Contrast(hypothesis.name(), test.name(), reference.name()),
        input.events(),
        (event, evidence) -> {
          List<Fragments> samples = input.cohort().fragments(event, evidence);
          return new RmatsTables.Row(
              input.events().get(event),
              RmatsExport.counts(samples, reference.samples()),
              RmatsExport.counts(samples, test.samples()),
              comparison.outcomes().get(event).figure(TestResult::pValue),
              comparison.family().fdr()[event]);
        });
  }

  private static List<ModuleRow> modules(Comparison comparison) {
    return IntStream.range(0, comparison.outcomes().size())
        .mapToObj(
            i ->
                module(
                    comparison.hypothesis(),
                    comparison.outcomes().get(i),
                    comparison.family().fdr()[i]))
        .toList();
  }

  private static ModuleRow module(Hypothesis hypothesis, Outcome outcome, double fdr) {
    Unit unit = outcome.unit();
    List<double[]> shares =
        IntStream.range(0, unit.isoformIds().size()).mapToObj(outcome::sharesOf).toList();
    double[] differences =
        shares.stream().mapToDouble(one -> hypothesis.difference(one).of(one)).toArray();
    return new ModuleRow(
        unit.id(),
        unit.geneId(),
        unit.geneName(),
        hypothesis.name(),
        hypothesis.groups().stream().map(Hypothesis.Group::name).toList(),
        differences.length,
        outcome.tested().length,
        outcome.reads(),
        Arrays.stream(differences).filter(Double::isFinite).map(Math::abs).max().orElse(Double.NaN),
        outcome.figure(TestResult::precision),
        outcome.figure(TestResult::statistic),
        outcome.figure(TestResult::degreesOfFreedom),
        outcome.figure(TestResult::pValue),
        fdr,
        outcome.status(),
        !unit.novelIsoformIds().isEmpty(),
        Flag.names(outcome.flags()),
        unit.locus(),
        outcome.result().isPresent() ? ChangeInWords.of(hypothesis, unit, shares) : "");
  }

  private static Stream<ModuleIsoformRow> isoforms(Hypothesis hypothesis, Outcome outcome) {
    String locus = outcome.unit().locus();
    return IntStream.range(0, outcome.unit().isoformIds().size())
        .mapToObj(f -> isoform(hypothesis, outcome, f, locus));
  }

  private static ModuleIsoformRow isoform(
      Hypothesis hypothesis, Outcome outcome, int isoform, String locus) {
    Unit unit = outcome.unit();
    String id = unit.isoformIds().get(isoform);
    double[] shares = outcome.sharesOf(isoform);
    Difference difference = hypothesis.difference(shares);
    double delta = difference.of(shares);
    double margin = outcome.figure(isoform, TestResult::margins);
    double limit = hypothesis.interaction() ? 2 : 1;
    return new ModuleIsoformRow(
        unit.id(),
        id,
        hypothesis.name(),
        hypothesis.groups().get(difference.reference()).name(),
        hypothesis.groups().get(difference.test()).name(),
        shares[difference.reference()],
        shares[difference.test()],
        delta,
        shares,
        outcome.figure(isoform, TestResult::isoformPValues),
        outcome.isoformStatus(isoform),
        unit.novelIsoformIds().contains(id),
        Math.max(-limit, delta - margin),
        Math.min(limit, delta + margin),
        unit.geneId(),
        unit.geneName(),
        locus,
        Flag.names(outcome.flags()));
  }
}
