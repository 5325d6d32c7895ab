package org.isopath.tools.findoutliers.internal.call;

import java.util.BitSet;
import java.util.List;
import org.isopath.cohort.internal.input.Unit;

/**
 * The tests of all modules.
 *
 * @param noise for each sample, the variance of logit shares that it has beyond the others
 */
public record Findings(List<String> samples, double[] noise, List<InModule> modules) {
  /**
   * The tests of one module.
   *
   * @param tested the samples in which it was tested
   * @param found those of them whose p-value is low enough for a row
   */
  record InModule(Unit unit, BitSet tested, List<Finding> found) {
    static InModule untested(Unit unit) {
      return new InModule(unit, new BitSet(), List.of());
    }
  }
}
