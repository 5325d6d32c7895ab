/**
 * The counts of a sample and their files: exon paths, junctions, alleles, cells and the summary of
 * the library.
 */
package org.isopath.counts;
