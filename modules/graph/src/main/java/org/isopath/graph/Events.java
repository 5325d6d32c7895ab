package org.isopath.graph;

import java.util.List;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.graph.internal.event.FoundEvents;

/** The events of a graph. They follow from its transcripts, so the JSON of its file omits them. */
public final class Events {
  /** The most events of one gene on one strand; their number grows with the square of its exons. */
  public static final int MAX_PER_GENE = 20_000;

  private Events() {}

  /** All events, island by island and gene by gene. Warns of genes that pass the limit. */
  public static List<Event> of(SpliceGraph graph, Log log) {
    FoundEvents found = graph.splicing().events();
    List<String> overLimit = found.genesOverLimit();
    if (!overLimit.isEmpty()) {
      log.warn(
          "kept only the first "
              + Numbers.grouped(MAX_PER_GENE)
              + " events, the limit for a gene, of "
              + Words.some(overLimit));
    }
    return found.events();
  }
}
