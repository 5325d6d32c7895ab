package org.isopath.counts;

/** The fragments that follow a path and cover a SNP, by their allele. */
public record AlleleCount(Snp snp, ExonPath path, double reference, double alternate) {}
