/**
 * Learns what kind of library the reads are from: strandedness, fragment lengths and ends,
 * duplicates and fates.
 */
package org.isopath.scan.internal.library;
