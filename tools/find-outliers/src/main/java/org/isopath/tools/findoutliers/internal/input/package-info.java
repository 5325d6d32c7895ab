/**
 * What the tool reads beside the cohort: gene lists, the stored reference, and junctions' names.
 */
package org.isopath.tools.findoutliers.internal.input;
