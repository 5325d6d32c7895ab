package org.isopath.tools.testpairadise;

import java.util.stream.IntStream;
import org.isopath.counts.GroupCounts;

/**
 * What one test is made on. One index in both groups is one pair.
 *
 * @param snp the SNP whose alleles are the two groups; empty where the groups are conditions
 */
record PairedEvent(String id, String snp, boolean novel, GroupCounts reference, GroupCounts test) {
  /** An event that is not known to be novel. */
  PairedEvent(String id, String snp, GroupCounts reference, GroupCounts test) {
    this(id, snp, false, reference, test);
  }

  boolean hasReads() {
    return IntStream.range(0, reference.size())
        .anyMatch(pair -> reference.isInformative(pair) || test.isInformative(pair));
  }

  /** An event whose pairs have no reads yet. */
  static PairedEvent empty(String id, String snp, boolean novel, int pairs) {
    return new PairedEvent(id, snp, novel, GroupCounts.empty(pairs), GroupCounts.empty(pairs));
  }
}
