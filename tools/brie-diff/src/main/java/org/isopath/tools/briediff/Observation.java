package org.isopath.tools.briediff;

import org.isopath.counts.BrieRow;
import org.isopath.model.CellEvidence;
import org.isopath.model.CellPosterior;
import org.isopath.model.LogitNormal;

/** What the posterior of one event in one cell rests on. */
record Observation(CellEvidence evidence, LogitNormal prior) {
  static Observation of(BrieRow row) {
    return new Observation(
        new CellEvidence(
            row.inclusionCount(),
            row.skippingCount(),
            row.ambiguousCount(),
            row.lengthShare(),
            row.ambiguousShare(),
            row.reliability()),
        new LogitNormal(row.priorMean(), row.priorSd()));
  }

  CellPosterior posterior() {
    return CellPosterior.of(evidence, prior);
  }
}
