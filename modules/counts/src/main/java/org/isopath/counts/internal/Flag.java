package org.isopath.counts.internal;

import java.util.List;
import java.util.Set;
import org.isopath.core.Words;

/** A reason to doubt a row that has a result. The column {@code flags} lists them. */
public enum Flag {
  /** Junction reads and the reads inside exons give different shares, beyond chance. */
  JUNCTIONS_AND_EXONS_DISAGREE,
  /** Many of the reads of this place were multi-mapped, and so left out. */
  MULTIMAPPED,

  /** A tenth of the gene's fragments on exons fit no transcript, so an isoform is missing. */
  UNEXPLAINED_FRAGMENTS,
  /** An intron has a pile of reads, or reads at only one end, so only its lowest depth counts. */
  UNEVEN_INTRON,
  /** A form has a novel first or last exon, whose length is a guess. */
  GUESSED_END,

  /** Without one of the samples, less than half of the difference remains. */
  ONE_SAMPLE,

  /** The sample differs from its cohort in many genes, as another tissue or poor RNA does. */
  NOISY_SAMPLE;

  /** The cell of the column {@code flags}, in the order of this enum. */
  public static List<String> names(Set<Flag> flags) {
    return flags.isEmpty() ? List.of() : flags.stream().sorted().map(Words::underscored).toList();
  }
}
