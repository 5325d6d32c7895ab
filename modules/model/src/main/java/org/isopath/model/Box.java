package org.isopath.model;

/**
 * The fragments whose first base, last base and length each lie in a closed range, with positions
 * counted from 1 at a transcript's 5' end.
 */
record Box(int minStart, int maxStart, int minEnd, int maxEnd, int minLength, int maxLength) {
  Box intersect(Box other) {
    return new Box(
        Math.max(minStart, other.minStart),
        Math.min(maxStart, other.maxStart),
        Math.max(minEnd, other.minEnd),
        Math.min(maxEnd, other.maxEnd),
        Math.max(minLength, other.minLength),
        Math.min(maxLength, other.maxLength));
  }

  Box startingIn(int from, int to) {
    return intersect(new Box(from, to, minEnd, maxEnd, minLength, maxLength));
  }

  Box endingIn(int from, int to) {
    return intersect(new Box(minStart, maxStart, from, to, minLength, maxLength));
  }

  Box ofLength(int from, int to) {
    return intersect(new Box(minStart, maxStart, minEnd, maxEnd, from, to));
  }

  /** The length of the shortest fragment inside. */
  int shortest() {
    return Math.max(minLength, minEnd - maxStart + 1);
  }

  int longest() {
    return Math.min(maxLength, maxEnd - minStart + 1);
  }

  boolean isEmpty() {
    return minStart > maxStart || minEnd > maxEnd || shortest() > longest();
  }
}
