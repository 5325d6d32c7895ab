package org.isopath.tools.simulatereads.internal.library;

import java.util.function.IntToDoubleFunction;

/**
 * How often fragments start along a template, relative to intact and evenly covered RNA.
 *
 * @param weight the weight of a fragment that starts so many bases from the 5' end
 * @param highest no weight is above this
 */
record Coverage(IntToDoubleFunction weight, double highest) {
  static final Coverage EVEN = new Coverage(start -> 1, 1);

  double at(int start) {
    return weight.applyAsDouble(start);
  }
}
