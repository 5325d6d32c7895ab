/** The command find-outliers: aberrant splicing in single samples, against a cohort. */
package org.isopath.tools.findoutliers;
