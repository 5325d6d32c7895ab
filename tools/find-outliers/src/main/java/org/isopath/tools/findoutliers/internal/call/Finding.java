package org.isopath.tools.findoutliers.internal.call;

import java.util.Set;
import org.isopath.counts.internal.Flag;

/**
 * A sample that departs from its expectation in a module.
 *
 * @param isoform the one that departs most clearly
 * @param other the one that moves most in the other direction
 * @param change the kind of change, as the tables spell it
 * @param cohortShares the deciles of the isoform's share in the other samples
 */
record Finding(
    int sample,
    int isoform,
    int other,
    String change,
    double fragments,
    double share,
    double expected,
    double pValue,
    double[] cohortShares,
    boolean novel,
    Set<Flag> flags) {}
