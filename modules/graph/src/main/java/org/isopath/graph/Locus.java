package org.isopath.graph;

import java.util.ArrayList;
import java.util.List;

/** The transcripts of one gene on one strand, among which events and modules are sought. */
record Locus(Island island, Gene gene, Strand strand, List<Transcript> transcripts) {
  static List<Locus> of(Island island) {
    List<Locus> loci = new ArrayList<>();
    for (Gene gene : island.genes()) {
      for (Strand strand : Strand.values()) {
        List<Transcript> transcripts = new ArrayList<>();
        for (Transcript transcript : gene.transcripts()) {
          if (transcript.isoform().strand() == strand) {
            transcripts.add(transcript);
          }
        }
        if (!transcripts.isEmpty()) {
          loci.add(new Locus(island, gene, strand, transcripts));
        }
      }
    }
    return loci;
  }

  /** Picks by which end of the gene has the lower coordinate; an unknown strand counts as plus. */
  <T> T lowEnd(T fivePrime, T threePrime) {
    return strand == Strand.MINUS ? threePrime : fivePrime;
  }
}
