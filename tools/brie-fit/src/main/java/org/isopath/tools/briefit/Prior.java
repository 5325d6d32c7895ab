package org.isopath.tools.briefit;

import org.isopath.model.LogitNormal;

/**
 * The prior of each event, for one cell or for all. The arrays are by event.
 *
 * @param sds sigma, widened by the uncertainty of the mean
 */
record Prior(Regression regression, double[] means, double[] sds) {
  LogitNormal of(int event) {
    return LogitNormal.clamped(means[event], sds[event]);
  }
}
