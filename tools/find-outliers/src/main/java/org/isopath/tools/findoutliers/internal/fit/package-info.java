/**
 * The statistics: what share of its module each isoform should have in each sample, and how far a
 * sample may depart from that. A regression on hidden factors gives the expectation, and the spread
 * around it has a prior that all isoforms share. docs/methods/outliers.md has the whole model.
 * Nothing here knows of files or genes.
 */
package org.isopath.tools.findoutliers.internal.fit;
