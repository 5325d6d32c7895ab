package org.isopath.cohort.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isopath.core.Parallel;
import org.isopath.graph.Form;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;

/**
 * Pseudo-modules in which splicing cannot change anything: two neighbouring stretches of a gene
 * that belong to exactly the same transcripts. Each has half of the molecules in every sample, so a
 * difference between groups there is technical.
 */
public final class NegativeControls {
  /** A stretch must hold whole fragments. Longer ones would average out what hits single exons. */
  private static final int LEAST_BASES = 350;

  private static final int PER_GENE = 2;

  /** More controls than this would take longer and change little. */
  private static final int LIMIT = 8000;

  /** The least mean of the samples' fragments in a control. */
  private static final double LEAST_FRAGMENTS = 10;

  private NegativeControls() {}

  public static List<Site> of(SpliceGraph graph) {
    List<Site> controls = new ArrayList<>();
    List<Island> islands = graph.islands();
    for (int index : LearningOrder.of(islands.size(), Integer::toString)) {
      if (controls.size() < LIMIT && islands.get(index).genes().size() == 1) {
        controls.addAll(in(islands.get(index)));
      }
    }
    return controls;
  }

  /** Takes the stretches that most transcripts share, since those have most fragments. */
  private static List<Site> in(Island island) {
    return stretches(island).values().stream()
        .sorted(Comparator.comparingInt(forms -> -forms.get(0).transcripts().size()))
        .flatMap(
            forms ->
                IntStream.range(0, forms.size() / 2).mapToObj(i -> forms.subList(2 * i, 2 * i + 2)))
        .limit(PER_GENE)
        .map(
            pair ->
                new Site(
                    "control", island, island.genes().get(0), List.of("first", "second"), pair))
        .toList();
  }

  /** The stretches of each set of transcripts, in genomic order. */
  private static Map<List<Transcript>, List<Form>> stretches(Island island) {
    List<List<Transcript>> having = new ArrayList<>();
    IntStream.range(0, island.segmentCount()).forEach(segment -> having.add(new ArrayList<>()));
    for (Transcript transcript : island.transcripts()) {
      Arrays.stream(transcript.isoform().segments())
          .forEach(segment -> having.get(segment).add(transcript));
    }
    Map<List<Transcript>, List<Form>> stretches = new LinkedHashMap<>();
    int first = 0;
    int bases = 0;
    for (int segment = 0; segment < having.size(); segment++) {
      List<Transcript> transcripts = having.get(segment);
      if (!transcripts.equals(having.get(first))) {
        first = segment;
        bases = 0;
      }
      bases += island.length(segment);
      if (bases >= LEAST_BASES
          && transcripts.stream().map(one -> one.isoform().strand()).distinct().count() == 1) {
        Isoform chain =
            new Isoform(
                transcripts.get(0).isoform().strand(),
                IntStream.rangeClosed(first, segment).toArray());
        stretches
            .computeIfAbsent(transcripts, key -> new ArrayList<>())
            .add(new Form(chain, transcripts, false));
        first = segment + 1;
        bases = 0;
      }
    }
    return stretches;
  }

  /** The counts of the controls that have enough fragments in these samples. */
  public static List<EffectiveCounts> counts(Cohort cohort, int[] samples, Parallel parallel) {
    IntFunction<Optional<EffectiveCounts>> task =
        index ->
            Optional.of(Arrays.stream(samples).mapToObj(cohort.control(index)::get).toList())
                .filter(NegativeControls::isCovered)
                .map(EffectiveCounts::of);
    return parallel.map(cohort.controls(), task).stream().flatMap(Optional::stream).toList();
  }

  private static boolean isCovered(List<Fragments> samples) {
    return samples.stream().mapToDouble(Fragments::total).average().orElseThrow() >= LEAST_FRAGMENTS
        && IntStream.range(0, 2)
            .allMatch(
                part ->
                    samples.stream()
                        .anyMatch(
                            one -> one.uniqueCounts().length > 0 && one.uniqueCounts()[part] > 0));
  }
}
