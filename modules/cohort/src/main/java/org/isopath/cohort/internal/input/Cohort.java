package org.isopath.cohort.internal.input;

import java.util.List;
import org.isopath.model.internal.library.EvidenceOption;

/** The fragments of all samples of the sheet in all modules. Several threads may read it. */
public interface Cohort extends AutoCloseable {
  List<Unit> units();

  /** Each sample's fragments, in the order of the sheet; none in a module that is too large. */
  List<Fragments> fragments(int unit);

  /**
   * The same from one kind of evidence; an empty list if the input does not tell the kinds apart.
   */
  default List<Fragments> fragments(int unit, EvidenceOption.Kind evidence) {
    return List.of();
  }

  /** The number of negative controls. Only path counts have any. */
  default int controls() {
    return 0;
  }

  /** Each sample's fragments in the two parts of a negative control. */
  default List<Fragments> control(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  default void close() {}
}
