package org.isopath.model;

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
    return new FormSet(low & other.low, high & other.high);
  }

  boolean contains(int form) {
    return ((form < Long.SIZE ? low >>> form : high >>> (form - Long.SIZE)) & 1) != 0;
  }

  int size() {
    return Long.bitCount(low) + Long.bitCount(high);
  }
}
