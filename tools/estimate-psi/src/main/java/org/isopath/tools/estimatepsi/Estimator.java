package org.isopath.tools.estimatepsi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.Numbers;
import org.isopath.core.cli.Context;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PsiRow;
import org.isopath.counts.internal.Flag;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.graph.Event;
import org.isopath.graph.Island;
import org.isopath.model.LocalCounts;
import org.isopath.model.LocalModel;
import org.isopath.model.internal.library.EvidenceOption;
import org.isopath.model.internal.library.Flags;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.model.internal.library.LocalEvidence;
import org.isopath.stats.Rng;

/** Applies one model to the events of one sample, island by island. */
final class Estimator {
  /** The robust model learns its weights from at most this many events, evenly spaced. */
  private static final int LEARNING_EVENTS = 2000;

  /** The row of an event, and its posterior if that was asked for and there is one. */
  record Result(PsiRow row, Optional<PosteriorRow> posterior) {}

  /** The counts that an estimate rests on, their part from junction reads, and what to doubt. */
  private record Support(Evidence used, Evidence junctions, double reliability, Set<Flag> flags) {}

  private final SampleData sample;
  private final Context context;
  private final EvidenceOption evidence;
  private final boolean keepPosteriors;

  Estimator(SampleData sample, Context context, EvidenceOption evidence, boolean keepPosteriors) {
    this.evidence = evidence;
    this.sample = sample;
    this.context = context;
    this.keepPosteriors = keepPosteriors;
  }

  /** The results for {@code events}, island by island. */
  List<Result> run(List<Event> events, Model model, int draws) {
    return switch (model) {
      case PATH -> byPaths(events);
      case RATIO -> byJunctions(events, JunctionModel.RATIO);
      case NATIVE -> byJunctions(events, JunctionModel.NATIVE);
      case GAUSSIAN -> byJunctions(events, new Gaussian());
      case BOOTSTRAP -> byJunctions(events, new Bootstrap(draws));
      case ROBUST -> byJunctions(events, learnRobust(events));
    };
  }

  private List<Result> byPaths(List<Event> events) {
    LibraryModel model = LibraryModel.of(sample.fragments());
    return byIsland(
        events,
        island -> {
          IslandCounts counts = sample.paths().in(island);
          LocalModel local = new LocalModel(model, island, counts, sample.genesAreEvents());
          Rng rng = Rng.stream(context.seed(), island.index());
          return event -> {
            EventJunctions junctionReads = sample.junctionReads(event, counts);
            LocalEvidence found = local.evidence(event.gene(), event.forms());
            return event.hasGuessedEnd()
                ? byJunctions(event, junctionReads, found.flags(), JunctionModel.RATIO, rng)
                : byPaths(event, junctionReads, found, model.scatter());
          };
        });
  }

  private Result byPaths(
      Event event, EventJunctions junctionReads, LocalEvidence found, LibraryBias.Scatter scatter) {
    LocalCounts counts = evidence.select(found);
    Optional<Estimate> estimate =
        counts.mixture().total() > 0 ? Optional.of(Estimate.of(counts, scatter)) : Optional.empty();
    Support support =
        new Support(
            Evidence.of(counts),
            Evidence.of(found.junctions()),
            counts.reliability(),
            found.flags());
    return result(event, junctionReads, support, estimate);
  }

  private List<Result> byJunctions(List<Event> events, JunctionModel model) {
    return byIsland(
        events,
        island -> {
          Rng rng = Rng.stream(context.seed(), island.index());
          IslandCounts counts = sample.paths().in(island);
          Flags flags = new Flags(island, counts);
          return event ->
              byJunctions(
                  event, sample.junctionReads(event, counts), flags.of(event.forms()), model, rng);
        });
  }

  private Result byJunctions(
      Event event, EventJunctions junctionReads, Set<Flag> flags, JunctionModel model, Rng rng) {
    Optional<Estimate> estimate =
        junctionReads.isEmpty()
            ? Optional.empty()
            : Optional.of(model.estimate(junctionReads, rng));
    return result(
        event,
        junctionReads,
        new Support(junctionReads.evidence(), Evidence.UNKNOWN, 1, flags),
        estimate);
  }

  private RobustMixture learnRobust(List<Event> events) {
    int stride = events.size() / LEARNING_EVENTS + 1;
    List<JunctionCounts> junctionReads =
        IntStream.iterate(0, i -> i < events.size(), i -> i + stride)
            .mapToObj(events::get)
            .map(event -> sample.junctionReads(event, sample.paths().in(event.island())))
            .flatMap(both -> Stream.of(both.inclusion(), both.skipping()))
            .filter(form -> !form.profiles().isEmpty() && form.count() > 0)
            .toList();
    RobustMixture model = RobustMixture.learn(junctionReads, context.parallel());
    context
        .log()
        .note(
            "of the positions, %s are empty and %s have stacks"
                .formatted(
                    Numbers.percent(model.weights()[PositionCounts.EMPTY]),
                    Numbers.percent(model.weights()[PositionCounts.STACK])));
    return model;
  }

  /** Runs the islands in parallel, each with the function that {@code setUp} makes for it. */
  private List<Result> byIsland(
      List<Event> events, Function<Island, Function<Event, Result>> setUp) {
    Map<Island, List<Event>> islands = new LinkedHashMap<>();
    events.forEach(
        event -> islands.computeIfAbsent(event.island(), island -> new ArrayList<>()).add(event));
    List<List<Event>> groups = List.copyOf(islands.values());
    IntFunction<List<Result>> task =
        index -> {
          List<Event> group = groups.get(index);
          return group.stream().map(setUp.apply(group.get(0).island())).toList();
        };
    return context.parallel().map(context.log(), "estimating events", groups.size(), task).stream()
        .flatMap(List::stream)
        .toList();
  }

  private Result result(
      Event event, EventJunctions junctionReads, Support support, Optional<Estimate> estimate) {
    PsiRow row =
        new PsiRow(
            sample.paths().stamp().sample(),
            event.id(),
            support.used().inclusionCount(),
            support.used().skippingCount(),
            support.used().inclusionLength(),
            support.used().skippingLength(),
            estimate.map(Estimate::psi).orElse(Double.NaN),
            estimate.map(Estimate::low).orElse(Double.NaN),
            estimate.map(Estimate::high).orElse(Double.NaN),
            event.type(),
            event.gene().id(),
            event.gene().name(),
            junctionReads.inclusion().totals(),
            junctionReads.skipping().totals(),
            junctionReads.inclusion().disagrees(),
            event.novel(),
            estimate.isPresent() ? PsiRow.Status.OK : PsiRow.Status.NO_FRAGMENTS,
            support.reliability(),
            support.junctions().inclusionCount(),
            support.junctions().skippingCount(),
            support.junctions().inclusionLength(),
            support.junctions().skippingLength(),
            Flag.names(support.flags()));
    return new Result(
        row,
        estimate
            .filter(any -> keepPosteriors)
            .map(found -> PosteriorRow.of(row, found.posterior())));
  }
}
