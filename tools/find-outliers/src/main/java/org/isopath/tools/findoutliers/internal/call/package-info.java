/**
 * From fits to findings: the test of each module, the kind of change, and each sample's ranking.
 */
package org.isopath.tools.findoutliers.internal.call;
