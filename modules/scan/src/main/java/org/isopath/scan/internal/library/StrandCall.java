package org.isopath.scan.internal.library;

import java.util.Optional;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.sample.Strandedness;
import org.isopath.counts.Reads;
import org.isopath.graph.Strand;

/**
 * The strandedness of a library, from the fragments that only transcripts of one strand explain.
 *
 * @param sense those of them whose read 1 is on that strand
 * @param given what the user said, which may be {@code AUTO}
 */
public record StrandCall(long sense, long antisense, Strandedness given) {
  /** A stranded library has at least this share of fragments on one side. */
  private static final double STRANDED_SHARE = 0.8;

  /** An unstranded one has at most this share. */
  private static final double UNSTRANDED_SHARE = 0.65;

  /** The standard errors by which the share must differ from a half to mean anything. */
  private static final double SIGNIFICANT = 4;

  /** The strandedness to count with. */
  public Strandedness used() {
    return given == Strandedness.AUTO ? inferred() : given;
  }

  /** The strand of a fragment's transcript, given whether its read 1 is on the plus strand. */
  public Strand strandOf(boolean forward) {
    Strandedness used = used();
    if (used == Strandedness.UNSTRANDED) {
      return Strand.UNKNOWN;
    }
    return forward == (used == Strandedness.FORWARD) ? Strand.PLUS : Strand.MINUS;
  }

  /**
   * The strand of some fragments by the library, or else by the aligner's tags.
   *
   * @param forwardLead those with read 1 on the plus strand, less the others
   * @param plusTagLead those tagged as plus, less those tagged as minus
   */
  public Strand strandBy(double forwardLead, int plusTagLead) {
    Strand strand = forwardLead == 0 ? Strand.UNKNOWN : strandOf(forwardLead > 0);
    if (strand != Strand.UNKNOWN || plusTagLead == 0) {
      return strand;
    }
    return plusTagLead > 0 ? Strand.PLUS : Strand.MINUS;
  }

  /** The share of fragments on the wrong strand, as {@link Reads#strandError} has it. */
  public double error() {
    if (used() == Strandedness.UNSTRANDED) {
      return Reads.UNSTRANDED;
    }
    long wrong = used() == Strandedness.FORWARD ? antisense : sense;
    return Math.min(1 - STRANDED_SHARE, (wrong + 0.5) / (sense + antisense + 1));
  }

  public String describe() {
    String evidence =
        sense + antisense == 0
            ? "no fragment tells the strand"
            : "read 1 is sense in " + Numbers.percent((double) sense / (sense + antisense));
    return Words.underscored(used()) + " (" + evidence + ")";
  }

  public Optional<String> warning() {
    if (!isSignificant() && sense + antisense < SIGNIFICANT * SIGNIFICANT) {
      return Optional.empty();
    }
    if (used() != inferred()) {
      return Optional.of(
          "the strandedness was given as %s, but the data looks %s"
              .formatted(describe(), Words.underscored(inferred())));
    }
    return used() == Strandedness.UNSTRANDED && isSignificant() && majority() > UNSTRANDED_SHARE
        ? Optional.of("the strandedness is unclear, and was taken as " + describe())
        : Optional.empty();
  }

  private Strandedness inferred() {
    if (!isSignificant() || majority() < STRANDED_SHARE) {
      return Strandedness.UNSTRANDED;
    }
    return sense > antisense ? Strandedness.FORWARD : Strandedness.REVERSE;
  }

  private double majority() {
    return (double) Math.max(sense, antisense) / (sense + antisense);
  }

  private boolean isSignificant() {
    return sense != antisense
        && Math.abs(sense - antisense) >= SIGNIFICANT * Math.sqrt((double) (sense + antisense));
  }
}
