package org.isopath.scan.internal.vcf;

import org.isopath.counts.Snp;
import org.isopath.graph.Island;

/**
 * A heterozygous SNP of the sample, in an exon.
 *
 * @param id the VCF's name for it; empty if it has none
 * @param phaseSet shared by the SNPs of a contig that are phased with each other; empty if unphased
 * @param alternateFirst whether the first haplotype has the alternate allele
 */
public record HeterozygousSnp(
    Island island, Snp snp, String id, String phaseSet, boolean alternateFirst) {}
