package org.isopath.tools.testrmatsiso;

import java.util.List;
import org.isopath.core.sample.Design;

/**
 * One question that is put to every module: do the last columns of the design change the shares?
 *
 * @param name what the column {@code contrast} of the results says
 * @param testedColumns how many columns that is
 * @param groups what is compared, the reference first
 */
record Hypothesis(String name, Design design, int testedColumns, List<Group> groups) {
  /**
   * A condition, or one end of a continuous predictor.
   *
   * @param samples the indices of its samples in the sheet
   * @param code its values in the columns of the design's last term
   */
  record Group(String name, int[] samples, double[] code) {}

  int firstTested() {
    return design.width() - testedColumns;
  }

  /** The number of pairs of groups. */
  int pairs() {
    return groups.size() * (groups.size() - 1) / 2;
  }

  /** Whether the samples outnumber the parameters, so that they show the spread of replicates. */
  boolean isReplicated() {
    return design.samples() > Math.max(1, design.subjects()) + design.width() - 1;
  }
}
