package org.isopath.tools.testpairadise;

/**
 * What one test is made on.
 *
 * @param snp the SNP whose alleles are the two groups; empty where the groups are conditions
 */
record PairedEvent(String id, String snp, Group reference, Group test) {}
