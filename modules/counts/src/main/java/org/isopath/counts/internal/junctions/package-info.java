/**
 * Reads the junction files of other programs and our own. {@code JunctionFile} finds the dialect of
 * a file and gives the reads of each of its samples, with introns numbered by an {@code
 * IntronIndex}.
 */
package org.isopath.counts.internal.junctions;
