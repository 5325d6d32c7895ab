package org.isopath.graph.internal.event;

import java.util.ArrayList;
import java.util.List;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.graph.internal.TranscriptDetails;

/**
 * The transcripts of one gene on one strand, among which events and modules are sought.
 *
 * @param details tells which transcripts are partial, so that their ends are no real ends
 */
public record Locus(
    Island island,
    Gene gene,
    Strand strand,
    List<Transcript> transcripts,
    TranscriptDetails details) {
  public static List<Locus> of(Island island, TranscriptDetails details) {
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
          loci.add(new Locus(island, gene, strand, transcripts, details));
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
