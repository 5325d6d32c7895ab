/**
 * Samples by modules: the readers of count tables and path counts, and the temporary file that
 * holds a large cohort.
 */
package org.isopath.cohort.internal.input;
