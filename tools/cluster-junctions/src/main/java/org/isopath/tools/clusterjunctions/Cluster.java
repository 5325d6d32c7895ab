package org.isopath.tools.clusterjunctions;

import java.util.List;
import org.isopath.counts.internal.junctions.Intron;
import org.isopath.graph.Strand;

/**
 * Introns of one strand that are linked by shared splice sites.
 *
 * @param introns in genomic order
 * @param places the place of each in the cohort's introns
 * @param reads the reads of each over all samples
 */
record Cluster(List<Intron> introns, int[] places, double[] reads) {
  Intron first() {
    return introns.get(0);
  }

  int end() {
    return introns.stream().mapToInt(Intron::end).max().orElseThrow();
  }

  /** From the first base of its introns to the last. */
  Intron span() {
    return new Intron(first().contig(), first().start(), end(), first().strand());
  }

  /** No two clusters share a splice site, so their spans tell them apart. */
  String id() {
    return "cluster:" + span().id();
  }

  /** The type of event that the introns alone suggest. An unknown strand counts as plus. */
  String shape() {
    if (introns.size() == 1) {
      return "constitutive";
    }
    boolean minus = first().strand() == Strand.MINUS;
    if (introns.stream().allMatch(intron -> intron.start() == first().start())) {
      return minus ? "A5" : "A3";
    }
    if (introns.stream().allMatch(intron -> intron.end() == first().end())) {
      return minus ? "A3" : "A5";
    }
    boolean skipped =
        introns.size() == 3
            && introns.get(1).start() == first().start()
            && introns.get(2).end() == introns.get(1).end()
            && introns.get(2).start() > first().end() + 1;
    return skipped ? "SE" : "complex";
  }
}
