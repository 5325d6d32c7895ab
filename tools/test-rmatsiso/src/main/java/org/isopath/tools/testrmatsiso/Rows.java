package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.cohort.internal.rows.ModuleIsoformRow;
import org.isopath.cohort.internal.rows.ModuleRow;

/** Makes the rows of the result tables. */
final class Rows {
  private Rows() {}

  static Stream<ModuleRow> modules(Comparison comparison) {
    return IntStream.range(0, comparison.outcomes().size())
        .mapToObj(
            i ->
                module(comparison.hypothesis(), comparison.outcomes().get(i), comparison.fdr()[i]));
  }

  private static ModuleRow module(Hypothesis hypothesis, Outcome outcome, double fdr) {
    Unit unit = outcome.unit();
    int isoforms = unit.isoformIds().size();
    return new ModuleRow(
        unit.id(),
        unit.geneId(),
        unit.geneName(),
        hypothesis.name(),
        hypothesis.groups().stream().map(Hypothesis.Group::name).toList(),
        isoforms,
        outcome.tested().length,
        outcome.reads(),
        IntStream.range(0, isoforms)
            .mapToDouble(outcome::difference)
            .map(Math::abs)
            .max()
            .orElseThrow(),
        outcome.figure(Verdict::precision),
        outcome.figure(Verdict::statistic),
        outcome.figure(Verdict::degreesOfFreedom),
        outcome.figure(Verdict::pValue),
        fdr,
        outcome.status(),
        !unit.novelIsoformIds().isEmpty());
  }

  static Stream<ModuleIsoformRow> isoforms(Comparison comparison) {
    return comparison.outcomes().stream()
        .flatMap(
            outcome ->
                IntStream.range(0, outcome.pairs().size())
                    .mapToObj(isoform -> isoform(comparison.hypothesis(), outcome, isoform)));
  }

  private static ModuleIsoformRow isoform(Hypothesis hypothesis, Outcome outcome, int isoform) {
    String id = outcome.unit().isoformIds().get(isoform);
    Pair pair = outcome.pairs().get(isoform);
    double[] shares =
        Arrays.stream(outcome.groupShares()).mapToDouble(group -> group[isoform]).toArray();
    return new ModuleIsoformRow(
        outcome.unit().id(),
        id,
        hypothesis.name(),
        hypothesis.groups().get(pair.reference()).name(),
        hypothesis.groups().get(pair.test()).name(),
        shares[pair.reference()],
        shares[pair.test()],
        outcome.difference(isoform),
        shares,
        outcome.isoformPValue(isoform),
        outcome.isoformStatus(isoform),
        outcome.unit().novelIsoformIds().contains(id));
  }
}
