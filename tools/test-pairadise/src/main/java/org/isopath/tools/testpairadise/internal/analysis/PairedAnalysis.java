package org.isopath.tools.testpairadise.internal.analysis;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.output.TestFamily;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.cli.Context;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.internal.Locus;
import org.isopath.tools.testpairadise.internal.input.PairedEvent;
import org.isopath.tools.testpairadise.internal.input.PairedEvents;
import org.isopath.tools.testpairadise.internal.input.Pairs;
import org.isopath.tools.testpairadise.internal.published.PublishedModel;
import org.isopath.tools.testpairadise.internal.published.Symmetric;

/**
 * Tests the events of a contrast.
 *
 * @param published the published model to use; empty for the default method
 * @param leastDifference the largest change of psi that still counts as no change
 */
public record PairedAnalysis(
    PairFilters filters,
    Optional<PublishedModel> published,
    Alternative alternative,
    double leastDifference) {
  private record Screened(TestStatus status, int pairs, long halfPairs) {}

  /** Whether any event has a read in any sample. */
  public static boolean hasReads(PairedEvents events) {
    return IntStream.range(0, events.size())
        .mapToObj(events::get)
        .anyMatch(event -> event.halfPairs() > 0 || Pairs.of(event).size() > 0);
  }

  /** One row for each event, in their order. What was tested and left out is logged. */
  public List<PairadiseRow> run(PairedEvents events, Context context) {
    String name = events.contrast().name();
    List<Screened> screened = context.parallel().map(events.size(), i -> screen(events.get(i)));
    List<TestStatus> statuses = screened.stream().map(Screened::status).toList();
    IntPredicate isTested = i -> statuses.get(i) == TestStatus.OK;
    IntFunction<Inference> method =
        method(events, IntStream.range(0, events.size()).filter(isTested).toArray(), context);
    List<PairadiseRow> rows =
        context
            .parallel()
            .map(
                context.log(),
                "testing " + name,
                events.size(),
                i ->
                    row(
                        name,
                        events.get(i),
                        statuses.get(i),
                        isTested.test(i)
                            ? method.apply(i)
                            : Inference.untested(Pairs.of(events.get(i)))));
    TestFamily family =
        TestFamily.of(name, statuses, rows.stream().mapToDouble(PairadiseRow::pValue).toArray());
    family.report(context.log());
    report(
        name,
        screened.stream().filter(one -> one.status() == TestStatus.OK).toList(),
        context.log());
    return IntStream.range(0, rows.size())
        .mapToObj(i -> rows.get(i).withFdr(family.fdr()[i]))
        .toList();
  }

  private Screened screen(PairedEvent event) {
    Pairs pairs = Pairs.of(event);
    return new Screened(
        filters.forDesignOf(event.reference().size()).judge(pairs),
        pairs.size(),
        event.halfPairs());
  }

  private IntFunction<Inference> method(PairedEvents events, int[] tested, Context context) {
    return published.isPresent()
        ? i -> Inference.of(published.get().fit(Pairs.of(events.get(i))))
        : new ModeratedPairs(events, tested, context)::infer;
  }

  private static void report(String contrast, List<Screened> tested, Log log) {
    long halves = tested.stream().mapToLong(Screened::halfPairs).sum();
    if (halves > 0) {
      log.note(
          "%s: pairs left out of tested events, having reads on one side only: %s"
              .formatted(contrast, Numbers.grouped(halves)));
    }
    if (!tested.isEmpty() && tested.stream().allMatch(one -> one.pairs() == 1)) {
      log.warn(
          contrast
              + " has one sample per group: without replicates the variation between samples is"
              + " not measured, so take the p-values as a ranking only");
    }
  }

  private PairadiseRow row(
      String contrast, PairedEvent event, TestStatus status, Inference inference) {
    Pairs pairs = Pairs.of(event);
    Symmetric covariance = inference.covariance();
    double shared =
        Math.max(
            0, Math.min(covariance.cross(), Math.min(covariance.reference(), covariance.test())));
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (status == TestStatus.OK) {
      flags.addAll(event.flags());
      flags.addAll(inference.flags());
    }
    return new PairadiseRow(
        event.id(),
        event.snp(),
        contrast,
        pairs.size(),
        pairs.sideReads(Pairs.REFERENCE),
        pairs.sideReads(Pairs.TEST),
        inference.psiReference(),
        inference.psiTest(),
        inference.deltaPsi(),
        Math.max(-1, inference.deltaPsi() - inference.margin()),
        Math.min(1, inference.deltaPsi() + inference.margin()),
        inference.delta(),
        shared,
        covariance.reference() - shared,
        covariance.test() - shared,
        covariance.correlation(),
        alternative.pValue(inference, leastDifference),
        Double.NaN,
        status,
        event.novel(),
        Flag.names(flags),
        event.geneName(),
        Locus.ofEvent(event.id()));
  }
}
