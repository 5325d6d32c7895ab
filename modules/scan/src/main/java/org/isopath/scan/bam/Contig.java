package org.isopath.scan.bam;

/** A reference sequence in the header of an alignment file. */
public record Contig(String name, int length) {}
