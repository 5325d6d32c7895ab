/**
 * The default test of both test-rmatsiso and test-pairadise. Each isoform gets a linear mixed model
 * whose variances are learned from all modules, and the p-values are checked against relabelled
 * samples and negative controls. See docs/methods/splicing-modules.md.
 */
package org.isopath.cohort.internal.moderated;
