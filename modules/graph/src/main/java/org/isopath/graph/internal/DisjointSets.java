package org.isopath.graph.internal;

import java.util.Arrays;

/** Union-find over 0, 1, ... {@code size - 1}. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int size) {
    parents = new int[size];
    Arrays.setAll(parents, item -> item);
  }

  /** The smallest item of the set that holds {@code item}. */
  public int root(int item) {
    int at = item;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  public void join(int one, int other) {
    int a = root(one);
    int b = root(other);
    parents[Math.max(a, b)] = Math.min(a, b);
  }
}
