package org.isopath.graph.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Maps whose values are lists. */
public final class Multimaps {
  private Multimaps() {}

  public static <K, V> void put(Map<K, List<V>> lists, K key, V value) {
    lists.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
  }
}
