package org.isopath.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Maps whose values are lists. */
final class Lists {
  private Lists() {}

  static <K, V> void put(Map<K, List<V>> lists, K key, V value) {
    lists.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
  }
}
