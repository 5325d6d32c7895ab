package org.isopath.counts;

/**
 * The fragments that follow a path in each cell that has any. The arrays are shared and must not be
 * changed.
 *
 * @param cells the indices of those cells, ascending
 */
public record CellPath(ExonPath path, int[] cells, float[] fragments) {
  /** The fragments of all cells. */
  public PathCount pooled() {
    double total = 0;
    for (float count : fragments) {
      total += count;
    }
    return new PathCount(path, total);
  }
}
