package org.isopath.tools.plandepth;

import java.nio.file.Path;
import org.isopath.core.UsageException;
import org.isopath.core.io.Stamp;
import org.isopath.counts.Reads;
import org.isopath.graph.SpliceGraph;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The library to plan for: one like an earlier sample, or one of stated lengths. */
final class LibraryOptions {
  private static final int DEFAULT_READ_LENGTH = 100;
  private static final double DEFAULT_MEAN = 250;
  private static final double DEFAULT_VARIATION = 0.2;
  private static final int MAX_LENGTH = 5000;

  /** The default of count-exon-paths. */
  private static final int MIN_OVERHANG = 8;

  private static final int MIN_LENGTH = 2 * MIN_OVERHANG;

  @Option(
      names = "--fraglen",
      paramLabel = "FILE",
      description = "The fragment model of an earlier sample, in place of the next four options.")
  private @Nullable Path fraglen;

  @Option(
      names = "--read-length",
      paramLabel = "BASES",
      description = "The length of each read; by default 100.")
  private @Nullable Integer readLength;

  @Option(
      names = "--fragment-mean",
      paramLabel = "BASES",
      description = "The mean fragment length; by default 250.")
  private @Nullable Double mean;

  @Option(
      names = "--fragment-sd",
      paramLabel = "BASES",
      description = "Its standard deviation; by default 20%% of the mean.")
  private @Nullable Double sd;

  @Option(names = "--single-end", description = "Sequence one end of each fragment, not both.")
  private boolean singleEnd;

  void validate() {
    UsageException.require(
        fraglen == null || (readLength == null && mean == null && sd == null && !singleEnd),
        "give --fraglen, or --read-length, --fragment-mean, --fragment-sd and --single-end, not both");
    UsageException.requireRange("--read-length", readLength, MIN_LENGTH, MAX_LENGTH);
    UsageException.requireRange("--fragment-mean", mean, MIN_LENGTH, MAX_LENGTH);
    UsageException.requireRange("--fragment-sd", sd, 1, MAX_LENGTH);
  }

  FragmentModel fragments(SpliceGraph graph) {
    if (fraglen != null) {
      FragmentModel fragments = FragmentModel.read(fraglen);
      fragments.stamp().requireGraph(fraglen, graph.digest());
      return fragments;
    }
    int length = readLength == null ? DEFAULT_READ_LENGTH : readLength;
    double centre = mean == null ? DEFAULT_MEAN : mean;
    return FragmentModel.given(
        new Stamp("planned", graph.digest()),
        singleEnd ? Reads.single(length, MIN_OVERHANG) : Reads.paired(length, MIN_OVERHANG),
        LengthDistribution.normal(
            centre, sd == null ? DEFAULT_VARIATION * centre : sd, MIN_LENGTH));
  }
}
