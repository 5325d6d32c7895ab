package org.isopath.model;

import it.unimi.dsi.fastutil.HashCommon;

/** Some of the forms of an event or a module, by their indices. */
record FormSet(long low, long high) {
  static final int CAPACITY = 2 * Long.SIZE;
  static final FormSet NONE = new FormSet(0, 0);

  FormSet with(int form) {
    return form < Long.SIZE
        ? new FormSet(low | 1L << form, high)
        : new FormSet(low, high | 1L << (form - Long.SIZE));
  }

  FormSet and(FormSet other) {
    long bothLow = low & other.low;
    long bothHigh = high & other.high;
    if (bothLow == low && bothHigh == high) {
      return this;
    }
    return bothLow == other.low && bothHigh == other.high ? other : new FormSet(bothLow, bothHigh);
  }

  boolean contains(int form) {
    return ((form < Long.SIZE ? low >>> form : high >>> (form - Long.SIZE)) & 1) != 0;
  }

  int size() {
    return Long.bitCount(low) + Long.bitCount(high);
  }

  /** The lowest form, if there is any. */
  int first() {
    return low != 0
        ? Long.numberOfTrailingZeros(low)
        : Long.SIZE + Long.numberOfTrailingZeros(high);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FormSet that && low == that.low && high == that.high;
  }

  /** Mixes the bits, since the sets of a module differ in few of them. */
  @Override
  public int hashCode() {
    return (int) HashCommon.mix(low + 31 * high);
  }
}
