package org.isopath.tools.testpairadise.internal.input;

import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.counts.GroupCounts;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.Event;

/**
 * What one test is made on. One index in both groups is one pair.
 *
 * @param snp the SNP whose alleles are the two groups; empty where the groups are conditions
 * @param geneName empty if the input does not tell
 * @param reliability the power of each sample's likelihood, in the order of {@link Pairs}
 * @param flags those of the samples, pooled
 */
public record PairedEvent(
    String id,
    String snp,
    boolean novel,
    String geneName,
    GroupCounts reference,
    GroupCounts test,
    IntToDoubleFunction reliability,
    Set<Flag> flags) {

  /** An event of which only the counts are known. */
  public PairedEvent(String id, GroupCounts reference, GroupCounts test) {
    this(id, "", false, "", reference, test, sample -> 1, Set.of());
  }

  /** An event at a SNP, whose pairs have no reads yet. */
  static PairedEvent empty(Event event, String snp, int pairs) {
    return new PairedEvent(
        event.id(),
        snp,
        event.novel(),
        event.gene().name(),
        GroupCounts.empty(pairs),
        GroupCounts.empty(pairs),
        sample -> 1,
        Set.of());
  }

  /** Whether both samples of the pair have reads. */
  public boolean isInformative(int pair) {
    return pair < reference.size() && reference.isInformative(pair) && test.isInformative(pair);
  }

  /** How many pairs have reads on one side only. */
  public long halfPairs() {
    return IntStream.range(0, reference.size())
        .filter(pair -> reference.isInformative(pair) != test.isInformative(pair))
        .count();
  }
}
