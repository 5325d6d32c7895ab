package org.isopath.tools.predicteffects;

import java.nio.file.Path;
import java.util.List;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.tools.predicteffects.internal.orf.Orf;

/**
 * Whether a genome fits the annotation. In a wrong one nearly every CDS has a stop codon inside,
 * and 1 intron in 256 runs from GT to AG.
 */
record GenomeEvidence(long cds, long withInnerStop, long introns, long canonical) {
  static final GenomeEvidence NONE = new GenomeEvidence(0, 0, 0, 0);

  /** A shorter CDS may lack an inner stop by chance. */
  private static final int MIN_CODONS = 30;

  private static final int MIN_CDS = 3;
  private static final int MIN_INTRONS = 20;
  private static final double FEW_CANONICAL = 0.3;

  static GenomeEvidence of(Orf orf) {
    List<String> motifs =
        orf.mrna().introns().stream().flatMap(intron -> orf.mrna().motif(intron).stream()).toList();
    boolean telling = orf.source() == Orf.Source.ANNOTATED && orf.protein().length() >= MIN_CODONS;
    return new GenomeEvidence(
        telling ? 1 : 0,
        telling && orf.has(Orf.Flag.INNER_STOP) ? 1 : 0,
        motifs.size(),
        // CT-AC is GT-AG of a transcript whose strand is not known.
        motifs.stream().filter(motif -> motif.equals("GT-AG") || motif.equals("CT-AC")).count());
  }

  GenomeEvidence plus(GenomeEvidence other) {
    return new GenomeEvidence(
        cds + other.cds,
        withInnerStop + other.withInnerStop,
        introns + other.introns,
        canonical + other.canonical);
  }

  void check(Path fasta, boolean anyGenome, Log log) {
    String finding =
        "%s of %s annotated CDS have a stop codon inside, and %s of %s introns run from GT to AG"
            .formatted(
                Numbers.grouped(withInnerStop),
                Numbers.grouped(cds),
                Numbers.grouped(canonical),
                Numbers.grouped(introns));
    boolean stops = 2 * withInnerStop > cds;
    boolean sites = canonical < FEW_CANONICAL * introns;
    boolean wrong =
        (stops && (cds >= MIN_CDS || sites)) || (cds == 0 && sites && introns >= MIN_INTRONS);
    if (wrong && !anyGenome) {
      throw InputException.in(
          fasta,
          "the genome does not match the graph: "
              + finding
              + "; give the assembly of the annotation, or --any-genome");
    }
    if (withInnerStop > 0 || sites) {
      log.warn(fasta + ": " + finding + "; transcripts with such a stop have the flag inner_stop");
    }
  }
}
