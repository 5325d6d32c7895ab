package org.isopath.tools.estimatepsi;

/** The junction reads of an event's two forms. */
record EventJunctions(JunctionCounts inclusion, JunctionCounts skipping) {
  Evidence evidence() {
    return new Evidence(
        inclusion.count(), skipping.count(), inclusion.positions(), skipping.positions());
  }

  boolean isEmpty() {
    return inclusion.count() + skipping.count() == 0;
  }
}
