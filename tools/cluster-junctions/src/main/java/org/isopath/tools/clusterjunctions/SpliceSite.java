package org.isopath.tools.clusterjunctions;

import org.isopath.counts.internal.junctions.Intron;
import org.isopath.graph.Strand;

/** One end of an intron: its first base, or its negated last base. */
record SpliceSite(String contig, int position, Strand strand) {
  static SpliceSite left(Intron intron) {
    return new SpliceSite(intron.contig(), intron.start(), intron.strand());
  }

  static SpliceSite right(Intron intron) {
    return new SpliceSite(intron.contig(), -intron.end(), intron.strand());
  }
}
