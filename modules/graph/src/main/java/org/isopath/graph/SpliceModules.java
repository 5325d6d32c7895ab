package org.isopath.graph;

import java.util.List;

/** The splicing modules of a graph. They follow from its transcripts, so its JSON omits them. */
public final class SpliceModules {
  private SpliceModules() {}

  /** All modules, island by island and gene by gene, each before those nested in it. */
  public static List<SpliceModule> of(SpliceGraph graph) {
    return graph.splicing().modules();
  }
}
