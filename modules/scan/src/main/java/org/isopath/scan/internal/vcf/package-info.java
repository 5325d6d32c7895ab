/** Reads the heterozygous SNPs of one sample from a VCF, and the mask of sites to leave out. */
package org.isopath.scan.internal.vcf;
