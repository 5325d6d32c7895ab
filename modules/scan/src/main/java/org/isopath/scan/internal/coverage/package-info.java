/** Counts read depth and unspliced fragments in bins of exons and introns. */
package org.isopath.scan.internal.coverage;
