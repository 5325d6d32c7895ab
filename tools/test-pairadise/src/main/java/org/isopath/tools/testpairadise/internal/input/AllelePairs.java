package org.isopath.tools.testpairadise.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.Progress;
import org.isopath.core.Words;
import org.isopath.core.sample.Contrast;
import org.isopath.counts.AlleleCount;
import org.isopath.counts.AlleleCounts;
import org.isopath.counts.GroupCounts;
import org.isopath.counts.Snp;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.AlleleModel;
import org.isopath.model.FragmentModel;
import org.isopath.stats.Vectors;

/**
 * Makes a test of each event and SNP, in which each heterozygous sample is a pair: its reference
 * allele against its alternate one.
 */
final class AllelePairs {
  private static final Contrast CONTRAST = Contrast.of("alternate", "reference");

  /** One event, and what the samples so far say about it at each SNP. */
  private record Collector(
      Event event, AlleleModel model, Map<Snp, List<AlleleModel.Counts>> snps) {
    void add(Snp snp, List<AlleleCount> paths, FragmentModel fragments) {
      model
          .at(snp, paths, fragments)
          .ifPresent(counts -> snps.computeIfAbsent(snp, key -> new ArrayList<>()).add(counts));
    }

    Stream<PairedEvent> pairedEvents() {
      return snps.entrySet().stream().map(snp -> paired(event, snp.getKey(), snp.getValue()));
    }
  }

  private AllelePairs() {}

  /** Fails if no fragment tells both an allele and a form. */
  static PairedEvents read(
      SpliceGraph graph, List<AlleleFiles> samples, Parallel parallel, Log log) {
    Map<Integer, List<Collector>> islands =
        Events.of(graph, log).stream()
            .map(event -> new Collector(event, new AlleleModel(event), new TreeMap<>()))
            .collect(
                Collectors.groupingBy(
                    collector -> collector.event().island().index(),
                    TreeMap::new,
                    Collectors.toList()));
    try (Progress progress = log.progress("reading", samples.size())) {
      for (AlleleFiles sample : samples) {
        add(
            AlleleCounts.read(sample.alleles(), graph),
            FragmentModel.read(sample.fraglen()),
            islands,
            parallel);
        progress.advance(1);
      }
    }
    List<PairedEvent> events =
        islands.values().stream().flatMap(List::stream).flatMap(Collector::pairedEvents).toList();
    if (events.isEmpty()) {
      throw new InputException(
          Words.some(samples.stream().map(AlleleFiles::alleles).toList())
              + ": no usable SNP: no fragment both covers a SNP beside an event and tells the"
              + " event's forms apart; the test needs deeper or longer reads, or more samples");
    }
    log.note(
        "the reference allele has "
            + Numbers.percent(referenceShare(events))
            + " of the fragments that tell a form");
    return PairedEvents.of(CONTRAST, events);
  }

  private static void add(
      AlleleCounts counts,
      FragmentModel fragments,
      Map<Integer, List<Collector>> islands,
      Parallel parallel) {
    List<Map.Entry<Integer, List<AlleleCount>>> covered = List.copyOf(counts.islands().entrySet());
    parallel.forEach(
        covered.size(),
        i -> {
          Map<Snp, List<AlleleCount>> bySnp =
              covered.get(i).getValue().stream().collect(Collectors.groupingBy(AlleleCount::snp));
          for (Collector collector : islands.getOrDefault(covered.get(i).getKey(), List.of())) {
            bySnp.forEach((snp, paths) -> collector.add(snp, paths, fragments));
          }
        });
  }

  private static PairedEvent paired(Event event, Snp snp, List<AlleleModel.Counts> samples) {
    PairedEvent paired =
        PairedEvent.empty(event, snp.nameOn(event.island().contig()), samples.size());
    for (int pair = 0; pair < samples.size(); pair++) {
      AlleleModel.FormCounts included = samples.get(pair).inclusion();
      AlleleModel.FormCounts skipped = samples.get(pair).skipping();
      paired
          .reference()
          .set(
              pair, included.reference(), skipped.reference(), included.length(), skipped.length());
      paired
          .test()
          .set(
              pair, included.alternate(), skipped.alternate(), included.length(), skipped.length());
    }
    return paired;
  }

  private static double referenceShare(List<PairedEvent> events) {
    double reference = events.stream().mapToDouble(event -> reads(event.reference())).sum();
    return reference
        / (reference + events.stream().mapToDouble(event -> reads(event.test())).sum());
  }

  private static double reads(GroupCounts group) {
    return Vectors.sum(group.inclusion()) + Vectors.sum(group.skipping());
  }
}
