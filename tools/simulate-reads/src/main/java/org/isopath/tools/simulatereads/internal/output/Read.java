package org.isopath.tools.simulatereads.internal.output;

import org.isopath.graph.Interval;
import org.isopath.stats.Rng;
import org.isopath.tools.simulatereads.internal.library.Fragment;

/**
 * One read of one copy of a fragment.
 *
 * @param position its first aligned base, kept because reads are sorted by it
 */
record Read(Fragment fragment, int copy, boolean first, int position) {
  static Read of(Fragment fragment, int copy, boolean first) {
    Fragment.Mate mate = first == fragment.leftIsFirst() ? fragment.left() : fragment.right();
    return new Read(fragment, copy, first, fragment.template().position(mate.offset()));
  }

  /** The other read of its pair. */
  Read partner() {
    return of(fragment, copy, !first);
  }

  String name() {
    String name = "sim:" + fragment.pool().number() + ":" + fragment.serial();
    return copy == 0 ? name : name + ":" + copy;
  }

  int contig() {
    return fragment.template().contig();
  }

  boolean isReversed() {
    return first != fragment.leftIsFirst();
  }

  /** The number of soft-clipped bases before the aligned ones, in genomic order. */
  int leftClip() {
    return isReversed() ? mate().clipped() : 0;
  }

  int rightClip() {
    return isReversed() ? 0 : mate().clipped();
  }

  Interval[] blocks() {
    return fragment.template().blocks(mate().offset(), mate().aligned());
  }

  /** Its last aligned base. */
  int end() {
    return fragment.template().position(mate().offset() + mate().aligned() - 1);
  }

  Rng rng() {
    return Rng.stream(fragment.seed(), 2L * copy + (first ? 0 : 1));
  }

  private Fragment.Mate mate() {
    return isReversed() ? fragment.right() : fragment.left();
  }
}
