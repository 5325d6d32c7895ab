package org.isopath.tools.predicteffects.internal.orf;

import java.util.OptionalInt;
import java.util.Set;
import org.isopath.cohort.internal.rows.Answer;

/**
 * The open reading frame of an mRNA, or the lack of one.
 *
 * @param start the offset of its first whole codon
 * @param end the offset behind its stop codon, or the mRNA's length if it has none
 * @param protein its amino acids; empty without a genome
 */
public record Orf(
    Mrna mrna, Source source, int start, int end, Ending ending, String protein, Set<Flag> flags) {
  /** A stop codon farther than this before the last junction predicts NMD. */
  private static final int NMD_DISTANCE = 50;

  /** What an ORF rests on, from the best evidence down. */
  public enum Source {
    ANNOTATED,
    ANNOTATED_START,
    ANNOTATED_FRAME,
    LONGEST_ORF,
    /** Only the genome could tell whether there is an ORF. */
    UNKNOWN,
    NONE
  }

  /** How an ORF ends. */
  public enum Ending {
    STOP_CODON,
    NO_STOP_CODON,
    /** It leaves the annotated reading frames, and there is no genome to follow it in. */
    UNKNOWN
  }

  /** What is unusual about an ORF. */
  public enum Flag {
    NO_START,
    SELENOCYSTEINE,
    INNER_STOP,
    PROGRAMMED_FRAMESHIFT
  }

  public static Orf none(Mrna mrna) {
    return new Orf(mrna, Source.NONE, 0, 0, Ending.NO_STOP_CODON, "", Set.of());
  }

  static Orf unknown(Mrna mrna) {
    return new Orf(mrna, Source.UNKNOWN, 0, 0, Ending.UNKNOWN, "", Set.of());
  }

  public boolean exists() {
    return source.compareTo(Source.UNKNOWN) < 0;
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  public boolean hasStop() {
    return ending == Ending.STOP_CODON;
  }

  public Answer coding() {
    return source == Source.UNKNOWN ? Answer.UNKNOWN : Answer.of(exists());
  }

  /** Mitochondria have no nonsense-mediated decay. */
  public Answer nmd() {
    if (mrna.contig().mitochondrial() || mrna.exons().size() == 1) {
      return Answer.FALSE;
    }
    return ending == Ending.UNKNOWN
        ? Answer.UNKNOWN
        : Answer.of(stopToLastJunction() > NMD_DISTANCE);
  }

  /** NaN without a stop codon or a junction. */
  public double stopToLastJunction() {
    OptionalInt junction = hasStop() ? mrna.lastJunction() : OptionalInt.empty();
    return junction.isPresent() ? junction.getAsInt() - end : Double.NaN;
  }

  /** The position of its first base in the genome, or NaN. */
  public double startCodon() {
    return exists() ? mrna.positionOf(start) : Double.NaN;
  }

  /** The position of the last base of its stop codon, or NaN. */
  public double stopCodon() {
    return hasStop() ? mrna.positionOf(end - 1) : Double.NaN;
  }

  /** The number of amino acids, or NaN. */
  public double proteinLength() {
    if (!exists() || ending == Ending.UNKNOWN) {
      return Double.NaN;
    }
    int codons = (end - start) / 3 - (hasStop() ? 1 : 0);
    return mrna.bases() == null ? codons : protein.length();
  }

  /** Whether other transcripts can be read in the same way. */
  public boolean isRegular() {
    return exists() && !has(Flag.INNER_STOP) && !has(Flag.PROGRAMMED_FRAMESHIFT);
  }
}
