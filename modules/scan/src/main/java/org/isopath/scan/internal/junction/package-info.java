/** Counts the fragments that are spliced over each intron. */
package org.isopath.scan.internal.junction;
