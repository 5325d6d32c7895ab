package org.isopath.tools.testrmatsiso;

/**
 * The result of testing one module. Its arrays run over the tested isoforms.
 *
 * @param precision Σα of the Dirichlet distribution of replicates
 * @param groupShares the mean shares of each group
 */
record Verdict(
    double statistic,
    double degreesOfFreedom,
    double precision,
    double pValue,
    double[][] groupShares,
    double[] isoformPValues) {}
