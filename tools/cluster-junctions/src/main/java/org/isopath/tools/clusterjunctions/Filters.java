package org.isopath.tools.clusterjunctions;

/** The options that say which junctions and clusters are kept. */
record Filters(
    int minReads,
    double minShare,
    double minSampleShare,
    int minClusterReads,
    int maxIntron,
    boolean keepSingle) {}
