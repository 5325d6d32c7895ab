package org.isopath.graph;

import java.util.ArrayList;
import java.util.List;
import org.isopath.graph.internal.event.Locus;
import org.isopath.graph.internal.event.ModuleFinder;

/** The splicing modules of a graph. They follow from its transcripts, so its file omits them. */
public final class SpliceModules {
  private SpliceModules() {}

  /** All modules, island by island and gene by gene, each before those nested in it. */
  public static List<SpliceModule> of(SpliceGraph graph) {
    List<SpliceModule> modules = new ArrayList<>();
    for (Island island : graph.islands()) {
      Locus.of(island, graph.details()).forEach(locus -> modules.addAll(ModuleFinder.find(locus)));
    }
    return modules;
  }
}
