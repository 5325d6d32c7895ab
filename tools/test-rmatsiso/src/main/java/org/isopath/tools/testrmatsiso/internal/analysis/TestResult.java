package org.isopath.tools.testrmatsiso.internal.analysis;

import java.util.Set;
import org.isopath.counts.internal.Flag;

/**
 * The result of testing one module. Its arrays run over the tested isoforms.
 *
 * @param precision Σα of a Dirichlet distribution with the spread of the replicates
 * @param groupShares the mean shares of each group
 * @param margins half the width of the 95% interval of each difference; NaN if there is none
 */
public record TestResult(
    double statistic,
    double degreesOfFreedom,
    double precision,
    double pValue,
    double[][] groupShares,
    double[] isoformPValues,
    double[] margins,
    Set<Flag> flags) {}
