package org.isopath.cohort.internal.input;

import java.util.List;

/** The fragments of all samples of the sheet in all modules. Several threads may read it. */
public interface Cohort extends AutoCloseable {
  List<Unit> units();

  /** Each sample's fragments, in the order of the sheet; none in a module that is too large. */
  List<Fragments> fragments(int unit);

  @Override
  default void close() {}
}
