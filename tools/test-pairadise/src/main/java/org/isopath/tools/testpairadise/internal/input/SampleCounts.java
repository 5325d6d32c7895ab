package org.isopath.tools.testpairadise.internal.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.isopath.core.Words;
import org.isopath.counts.GroupCounts;
import org.isopath.counts.PsiRow;
import org.isopath.counts.internal.Flag;
import org.isopath.model.internal.library.EvidenceOption;

/** One sample's rows of {@code P.psi.tsv}, packed so that hundreds of samples fit in memory. */
final class SampleCounts {
  /** Two counts and two lengths for each kind of evidence, and then the reliability. */
  private static final int WIDTH = 9;

  private static final int JUNCTIONS = 4;
  private static final int RELIABILITY = 8;

  private final BitSet seen = new BitSet();
  private final Map<Flag, BitSet> flagged = new EnumMap<>(Flag.class);
  private float[] values = {};
  private boolean hasJunctions = true;

  /** Keeps a row, and tells whether it is the first of its event. */
  boolean add(int event, PsiRow.Counts row) {
    if (values.length <= event * WIDTH) {
      values = Arrays.copyOf(values, (event + event / 8 + 1) * WIDTH);
    }
    double[] numbers = numbers(row);
    for (int i = 0; i < WIDTH; i++) {
      values[event * WIDTH + i] = (float) numbers[i];
    }
    hasJunctions &=
        !Double.isNaN(row.junctionInclusionCount())
            || !(row.inclusionCount() + row.skippingCount() > 0);
    for (String name : row.flags()) {
      Words.constant(Flag.class, name)
          .ifPresent(flag -> flagged.computeIfAbsent(flag, key -> new BitSet()).set(event));
    }
    boolean first = !seen.get(event);
    seen.set(event);
    return first;
  }

  static double[] numbers(PsiRow.Counts row) {
    return new double[] {
      row.inclusionCount(), row.skippingCount(), row.inclusionLength(), row.skippingLength(),
      row.junctionInclusionCount(), row.junctionSkippingCount(), row.junctionInclusionLength(),
          row.junctionSkippingLength(),
      row.reliability()
    };
  }

  /** The number of events that it has a row for. */
  int events() {
    return seen.cardinality();
  }

  /** Whether its table tells junction reads apart. */
  boolean hasJunctions() {
    return hasJunctions;
  }

  void copyTo(GroupCounts group, int pair, int event, EvidenceOption.Kind evidence) {
    if (seen.get(event)) {
      int at = event * WIDTH + (evidence == EvidenceOption.Kind.JUNCTIONS ? JUNCTIONS : 0);
      group.set(pair, values[at], values[at + 1], values[at + 2], values[at + 3]);
    }
  }

  double reliability(int event) {
    return seen.get(event) ? values[event * WIDTH + RELIABILITY] : 1;
  }

  Set<Flag> flags(int event) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Map.Entry<Flag, BitSet> entry : flagged.entrySet()) {
      if (entry.getValue().get(event)) {
        flags.add(entry.getKey());
      }
    }
    return flags;
  }
}
