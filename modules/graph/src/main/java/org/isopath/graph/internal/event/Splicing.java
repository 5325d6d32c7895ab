package org.isopath.graph.internal.event;

import java.util.List;
import org.isopath.graph.SpliceModule;

/** Gives the events and the modules of one graph, each time as new lists. */
public interface Splicing {
  /** The events, island by island and gene by gene. */
  FoundEvents events();

  /** The modules in the same order, each before those nested in it. */
  List<SpliceModule> modules();
}
