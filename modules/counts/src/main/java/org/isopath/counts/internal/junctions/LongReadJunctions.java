package org.isopath.counts.internal.junctions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.counts.internal.JunctionChain;

/** The long reads of one junction file: their chains, and their number on each intron. */
public record LongReadJunctions(List<JunctionChain> chains, Map<Intron, Double> reads) {
  /** An empty one, for a reader to fill. */
  public LongReadJunctions() {
    this(new ArrayList<>(), new HashMap<>());
  }
}
