package org.isopath.tools.simulatereads.internal.library;

import static org.isopath.core.UsageException.require;
import static org.isopath.core.UsageException.requireRange;

import org.isopath.core.sample.Strandedness;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How molecules become reads. */
public final class LibraryOptions {
  /** Trimming leaves at least this many bases. */
  static final int SHORTEST_READ = 25;

  private static final int LONGEST = 10_000;

  @Option(
      names = "--fragments",
      paramLabel = "N",
      description =
          "Fragments of each sample or cell, without PCR duplicates and the copies in stacks.")
  public int fragments = 1_000_000;

  @Option(names = "--single-end", description = "Sequence one end of each fragment, not both.")
  public boolean singleEnd;

  @Option(names = "--read-length", paramLabel = "N", description = "Bases of an untrimmed read.")
  int readLength = 100;

  @Option(names = "--fragment-mean", paramLabel = "X", description = "Mean fragment length.")
  double fragmentMean = 250;

  @Option(
      names = "--fragment-sd",
      paramLabel = "X",
      description = "Standard deviation of the fragment length.")
  double fragmentSd = 50;

  @Option(
      names = "--fragment-shape",
      paramLabel = "SHAPE",
      description = "normal, lognormal, bimodal or uniform.")
  FragmentLengths.Shape fragmentShape = FragmentLengths.Shape.NORMAL;

  @Option(
      names = "--three-prime-bias",
      paramLabel = "B",
      description =
          "Fragments start exp(B) times as often at a transcript's 3' end as at its 5' end.")
  double threePrimeBias;

  @Option(
      names = "--strandedness",
      paramLabel = "KIND",
      description = "unstranded, forward, or reverse (dUTP).")
  Strandedness strandedness = Strandedness.UNSTRANDED;

  @Option(
      names = "--strand-leak",
      paramLabel = "SHARE",
      description = "Share of a stranded library's fragments that are on the wrong strand.")
  double strandLeak;

  @Option(
      names = "--intronic",
      paramLabel = "SHARE",
      description = "Share of the fragments that come from unspliced RNA.")
  double intronic;

  @Option(
      names = "--trimmed",
      paramLabel = "SHARE",
      description = "Share of the reads that lose up to half their length at the 3' end.")
  double trimmed;

  @Option(
      names = "--soft-clipped",
      paramLabel = "SHARE",
      description = "Share of the reads that end in 1 to 10 foreign, soft-clipped bases.")
  double softClipped;

  @Option(
      names = "--error-rate",
      paramLabel = "SHARE",
      description = "Share of the bases that are miscalled.")
  public double errorRate = 0.002;

  @Option(
      names = "--empty-positions",
      paramLabel = "SHARE",
      description = "Share of the genome's positions at which no alignment starts.")
  double emptyPositions;

  @Option(
      names = "--stacks",
      paramLabel = "SHARE",
      description = "Share of the fragments that are sequenced several times, with one UMI.")
  double stacks;

  @Option(
      names = "--stack-height",
      paramLabel = "N",
      description = "A stack has from 2 to N copies, each as likely.")
  int stackHeight = 50;

  @Mixin public LongReadOptions longReads = new LongReadOptions();

  /** Whether each fragment has two reads. */
  public boolean isPaired() {
    return !singleEnd && !longReads.wanted;
  }

  public void validate() {
    requireRange("--fragments", fragments, 1, 2_000_000_000);
    requireRange("--read-length", readLength, SHORTEST_READ, LONGEST);
    requireRange("--fragment-mean", fragmentMean, FragmentLengths.SHORTEST, LONGEST);
    requireRange("--fragment-sd", fragmentSd, 1, fragmentMean);
    requireRange("--three-prime-bias", threePrimeBias, -20, 20);

    requireRange("--strand-leak", strandLeak, 0, 0.5);
    requireRange("--intronic", intronic, 0, 0.99);
    requireRange("--trimmed", trimmed, 0, 1);
    requireRange("--soft-clipped", softClipped, 0, 1);
    requireRange("--error-rate", errorRate, 0, 0.02);
    requireRange("--empty-positions", emptyPositions, 0, 0.8);
    requireRange("--stacks", stacks, 0, 1);
    requireRange("--stack-height", stackHeight, 2, LONGEST);
    require(
        strandedness != Strandedness.AUTO, "--strandedness must be unstranded, forward or reverse");
    require(
        strandLeak == 0 || strandedness != Strandedness.UNSTRANDED,
        "--strand-leak needs --strandedness forward or reverse");
  }

  public FragmentLengths lengths() {
    return new FragmentLengths(fragmentShape, fragmentMean, fragmentSd);
  }

  /** The probability that read 1 has the strand of its transcript. */
  double senseShare() {
    return switch (strandedness) {
      case FORWARD -> 1 - strandLeak;
      case REVERSE -> strandLeak;
      case UNSTRANDED, AUTO -> 0.5;
    };
  }

  /** The mean number of copies of a fragment. */
  public double meanCopies() {
    return 1 + stacks * stackHeight / 2;
  }
}
