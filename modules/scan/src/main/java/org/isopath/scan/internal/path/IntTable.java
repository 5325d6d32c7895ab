package org.isopath.scan.internal.path;

import java.util.Arrays;

/**
 * Rows of a few ints. Millions of small objects would cost the collector more than counting costs,
 * and one array would be copied each time it grows, so the rows lie in pages.
 */
final class IntTable {
  private static final int PAGE_BITS = 12;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private final int width;
  private int[][] pages = new int[16][];
  private int size;

  IntTable(int width) {
    this.width = width;
  }

  int size() {
    return size;
  }

  /** Adds a row of zeros, and returns its number. */
  int addRow() {
    int page = size >> PAGE_BITS;
    if ((size & PAGE_MASK) == 0) {
      if (page == pages.length) {
        pages = Arrays.copyOf(pages, 2 * page);
      }
      pages[page] = new int[width << PAGE_BITS];
    }
    return size++;
  }

  int get(int row, int column) {
    return pages[row >> PAGE_BITS][(row & PAGE_MASK) * width + column];
  }

  void set(int row, int column, int value) {
    pages[row >> PAGE_BITS][(row & PAGE_MASK) * width + column] = value;
  }
}
