package org.isopath.graph;

import java.util.ArrayList;
import java.util.List;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.graph.internal.event.EventFinder;
import org.isopath.graph.internal.event.Locus;

/** Finds the events of a graph. They follow from its transcripts, so the graph file omits them. */
public final class Events {
  /** The most events of one gene on one strand; their number grows with the square of its exons. */
  public static final int MAX_PER_GENE = 20_000;

  private Events() {}

  /** All events, island by island and gene by gene. Warns of genes that pass the limit. */
  public static List<Event> of(SpliceGraph graph, Log log) {
    List<Event> events = new ArrayList<>();
    List<String> overLimit = new ArrayList<>();
    for (Island island : graph.islands()) {
      for (Locus locus : Locus.of(island, graph.details())) {
        if (locus.transcripts().size() > 1 || graph.everyIntron()) {
          List<Event> found = new EventFinder(locus, MAX_PER_GENE + 1).find(graph.everyIntron());
          if (found.size() > MAX_PER_GENE) {
            overLimit.add(locus.gene().id());
          }
          events.addAll(found.subList(0, Math.min(found.size(), MAX_PER_GENE)));
        }
      }
    }
    if (!overLimit.isEmpty()) {
      log.warn(
          "kept only the first "
              + Numbers.grouped(MAX_PER_GENE)
              + " events, the limit for a gene, of "
              + Words.some(overLimit));
    }
    return events;
  }
}
