package org.isopath.tools.testpairadise;

import java.util.List;
import org.isopath.core.sample.Contrast;

/** One family of tests. */
record Comparison(Contrast contrast, List<PairedEvent> events) {
  String name() {
    return contrast.name();
  }
}
