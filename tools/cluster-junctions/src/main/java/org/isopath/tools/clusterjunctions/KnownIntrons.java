package org.isopath.tools.clusterjunctions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.core.Log;
import org.isopath.counts.internal.junctions.Intron;
import org.isopath.graph.ContigNames;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.graph.Transcript.Origin;
import org.isopath.graph.internal.Multimaps;

/** What a graph says about introns. Without a graph nothing is known. */
final class KnownIntrons {
  private static final int BIN_SIZE = 1 << 16;

  /** A gene's stretch of one strand. */
  private record Span(Gene gene, Strand strand, int start, int end) {}

  private record Bin(String contig, int number) {}

  private final boolean hasGraph;
  private final ContigNames contigs;
  private final Map<String, String> spellings = new HashMap<>();
  private final Set<Intron> annotated = new HashSet<>();
  private final Map<SpliceSite, List<Gene>> genesAtSite = new HashMap<>();
  private final Map<Bin, List<Span>> spans = new HashMap<>();

  /** The events by the introns of their skipping forms, all of which have one. */
  private final Map<Intron, List<Event>> events = new HashMap<>();

  KnownIntrons(Optional<SpliceGraph> graph, Log log) {
    hasGraph = graph.isPresent();
    contigs = new ContigNames(graph.map(SpliceGraph::contigs).orElse(List.of()));
    if (graph.isPresent()) {
      graph.get().islands().forEach(island -> island.genes().forEach(gene -> add(island, gene)));
      for (Event event : Events.of(graph.get(), log)) {
        introns(event.island(), event.skipping().isoform())
            .forEach(intron -> Multimaps.put(events, intron, event));
      }
    }
  }

  boolean hasGraph() {
    return hasGraph;
  }

  boolean isAnnotated(Intron intron) {
    return inGraph(intron).anyMatch(annotated::contains);
  }

  boolean isSite(Intron intron, Function<Intron, SpliceSite> end) {
    return inGraph(intron).map(end).anyMatch(genesAtSite::containsKey);
  }

  boolean isInGene(Intron intron) {
    return !genesAround(intron).isEmpty();
  }

  /** The genes that have a splice site of {@code intron}, once for each site. */
  List<Gene> genesAtSites(Intron intron) {
    return inGraph(intron)
        .flatMap(one -> Stream.of(SpliceSite.left(one), SpliceSite.right(one)))
        .flatMap(site -> genesAtSite.getOrDefault(site, List.of()).stream())
        .toList();
  }

  /** The genes within which {@code intron} lies. */
  List<Gene> genesAround(Intron intron) {
    return spans
        .getOrDefault(new Bin(spelling(intron), intron.start() / BIN_SIZE), List.of())
        .stream()
        .filter(
            span ->
                span.start() <= intron.start()
                    && span.end() >= intron.end()
                    && !span.strand().opposes(intron.strand()))
        .map(Span::gene)
        .toList();
  }

  /** The events of which each form has one of the {@code cluster}'s introns. */
  List<Event> eventsIn(List<Intron> cluster) {
    Set<Intron> own =
        cluster.stream()
            .flatMap(this::inGraph)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Map<String, Event> found = new TreeMap<>();
    for (Intron intron : own) {
      for (Event event : events.getOrDefault(intron, List.of())) {
        if (introns(event.island(), event.inclusion().isoform()).stream().anyMatch(own::contains)) {
          found.put(event.id(), event);
        }
      }
    }
    return List.copyOf(found.values());
  }

  private void add(Island island, Gene gene) {
    int start = Integer.MAX_VALUE;
    int end = 0;
    for (Transcript transcript : gene.transcripts()) {
      start = Math.min(start, island.start(transcript.isoform().first()));
      end = Math.max(end, island.end(transcript.isoform().last()));
      for (Intron intron : introns(island, transcript.isoform())) {
        if (transcript.origin() == Origin.ANNOTATED) {
          annotated.add(intron);
          addSite(SpliceSite.left(intron), gene);
          addSite(SpliceSite.right(intron), gene);
        }
      }
    }
    Span span = new Span(gene, gene.transcripts().get(0).isoform().strand(), start, end);
    for (int bin = start / BIN_SIZE; bin <= end / BIN_SIZE; bin++) {
      Multimaps.put(spans, new Bin(island.contig(), bin), span);
    }
  }

  private void addSite(SpliceSite site, Gene gene) {
    List<Gene> genes = genesAtSite.computeIfAbsent(site, absent -> new ArrayList<>(1));
    if (genes.isEmpty() || !genes.get(genes.size() - 1).id().equals(gene.id())) {
      genes.add(gene);
    }
  }

  private static List<Intron> introns(Island island, Isoform isoform) {
    return island.introns(isoform).stream()
        .map(gap -> new Intron(island.contig(), gap.start(), gap.end(), isoform.strand()))
        .toList();
  }

  /** The intron under the graph's name of its contig, on each strand that it may be on. */
  private Stream<Intron> inGraph(Intron intron) {
    String contig = spelling(intron);
    return Arrays.stream(Strand.values())
        .filter(strand -> !strand.opposes(intron.strand()))
        .map(strand -> new Intron(contig, intron.start(), intron.end(), strand));
  }

  private String spelling(Intron intron) {
    return spellings.computeIfAbsent(intron.contig(), name -> contigs.find(name).orElse(name));
  }
}
