/**
 * Turns alignments into counts, in one pass. {@link org.isopath.scan.Scanner} reads the files, and
 * {@code FragmentCounter} hands each fragment to the tallies in the packages under {@code
 * internal}.
 */
package org.isopath.scan;
