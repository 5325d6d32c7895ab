package org.isopath.tools.testpairadise;

import org.isopath.counts.GroupCounts;

/**
 * What one test is made on. One index in both groups is one pair.
 *
 * @param snp the SNP whose alleles are the two groups; empty where the groups are conditions
 */
record PairedEvent(String id, String snp, GroupCounts reference, GroupCounts test) {
  /** An event whose pairs have no reads yet. */
  static PairedEvent empty(String id, String snp, int pairs) {
    return new PairedEvent(id, snp, GroupCounts.empty(pairs), GroupCounts.empty(pairs));
  }
}
