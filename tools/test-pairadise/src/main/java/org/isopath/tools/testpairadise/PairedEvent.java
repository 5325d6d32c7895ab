package org.isopath.tools.testpairadise;

import org.isopath.counts.GroupCounts;

/**
 * What one test is made on.
 *
 * @param snp the SNP whose alleles are the two groups; empty where the groups are conditions
 */
record PairedEvent(String id, String snp, GroupCounts reference, GroupCounts test) {}
