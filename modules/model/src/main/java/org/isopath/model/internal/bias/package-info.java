/**
 * The default model of short reads, corrected for degradation, GC and priming bias and unspliced
 * RNA. The package {@code learn} finds these from a sample's own counts.
 */
package org.isopath.model.internal.bias;
