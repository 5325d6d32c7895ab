package org.isopath.tools.estimatefraglen;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.counts.LengthEvidence;
import org.isopath.counts.Library;
import org.isopath.counts.internal.EndDistribution;
import org.isopath.counts.internal.LongReads;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.internal.OptionalGraphOption;
import org.isopath.model.FragmentModel;
import org.isopath.model.FragmentModel.StartSource;
import org.isopath.model.FragmentModel.Summary;
import org.isopath.model.internal.bias.LibraryMeasures;
import org.isopath.model.internal.bias.learn.LearnedSample;
import org.isopath.model.internal.bias.learn.LengthFit;
import org.isopath.scan.Scan;
import org.isopath.scan.ScanOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The command {@code estimate-fraglen}. */
@Command(
    name = "estimate-fraglen",
    header = "Estimates how long a sample's fragments are and where in a transcript they start.",
    description = {
      "Example:",
      "  estimate-fraglen --library out/liver.library.json --prefix out/liver",
      "",
      "Writes P.fraglen.json, and three files P.*_mqc.json for MultiQC.",
      "The options from --sample to --min-overhang apply with --bam."
    })
public final class EstimateFraglen extends Tool {
  @Option(
      names = "--library",
      paramLabel = "FILE",
      description = "The library summary from count-exon-paths.")
  private @Nullable Path libraryFile;

  @Mixin private OptionalGraphOption graphOption;

  @Option(
      names = "--bam",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Alignments to read, in place of --library.")
  private @Nullable List<Path> lanes;

  @Option(
      names = "--mean",
      paramLabel = "BASES",
      description =
          "The mean fragment length, in place of an estimate. Single-end data without it gets 200,"
              + " or the read length plus 50 if that is more.")
  private @Nullable Double mean;

  @Option(
      names = "--sd",
      paramLabel = "BASES",
      description = "Its standard deviation; by default 30%% of the mean.")
  private @Nullable Double sd;

  @Option(
      names = "--by-length",
      description = "Estimate a start distribution for each of five ranges of transcript length.")
  private boolean byLength;

  @Option(names = "--uniform-starts", description = "Assume that fragments start evenly.")
  private boolean uniformStarts;

  @Mixin private ScanOptions scanOptions;

  @Spec private @Nullable CommandSpec command;

  public static void main(String[] args) {
    Launcher.launch(new EstimateFraglen(), args);
  }

  @Override
  protected void validate() {
    UsageException.require(
        libraryFile == null ? graphOption.isGiven() && lanes != null : lanes == null,
        "give either --library, or --graph and --bam");
    UsageException.requireRange("--mean", mean, 10, LengthEvidence.MAX_LENGTH);
    UsageException.require(sd == null || mean != null, "--sd needs --mean");
    UsageException.require(
        sd == null || (sd > 0 && sd <= LengthEvidence.MAX_LENGTH),
        "--sd must be above 0 and at most " + LengthEvidence.MAX_LENGTH);
    UsageException.require(
        !(byLength && uniformStarts), "give --by-length or --uniform-starts, not both");
    scanOptions.rules();
  }

  @Override
  protected void execute(Context context) {
    Library library = readLibrary(context);
    LengthFit lengths =
        mean == null ? LengthFit.estimate(library) : LengthFit.given(library.reads(), mean, sd);
    StartFit starts =
        uniformStarts ? StartFit.UNIFORM : StartFit.estimate(library.starts(), byLength);
    Summary summary =
        new Summary(
            lengths.distribution().mean(),
            lengths.distribution().sd(),
            lengths.source(),
            lengths.fragments(),
            starts.source(),
            starts.transcripts());

    FragmentModel model =
        new FragmentModel(
            library.sample(),
            library.graph(),
            summary,
            library.reads(),
            lengths.distribution(),
            starts.distributions(),
            library.ends(),
            library.quality(),
            uniformStarts ? library.bias().withoutPositions() : library.bias(),
            library.longReads());
    report(model, context.log());
    model.write(context.outputs().get(FragmentModel.KIND));
    FragmentQc.write(context.outputs(), model);
  }

  private Library readLibrary(Context context) {
    if (libraryFile == null) {
      SpliceGraph graph = graphOption.readFor("--bam");
      Scan scan = scanOptions.scan(graph, Objects.requireNonNull(lanes), context);
      return LearnedSample.of(
              graph, scan.paths(), scan.library(), scan.binnedEnds(), scanOptions.fasta(), context)
          .library();
    }
    warnOfScanOptions(context.log());
    Library library = Library.read(libraryFile);
    Path file = libraryFile;
    graphOption.read().ifPresent(graph -> library.stamp().requireGraph(file, graph.digest()));
    return library;
  }

  private void warnOfScanOptions(Log log) {
    ParseResult given = Objects.requireNonNull(command).commandLine().getParseResult();
    List<String> ignored =
        CommandSpec.forAnnotatedObject(new ScanOptions()).options().stream()
            .map(OptionSpec::longestName)
            .filter(given::hasMatchedOption)
            .toList();
    if (!ignored.isEmpty()) {
      log.warn(
          "with --library the reads are counted already, so this is ignored: %s; give it to count-exon-paths"
              .formatted(String.join(", ", ignored)));
    }
  }

  private static void report(FragmentModel model, Log log) {
    LongReads longReads = model.longReads();
    if (longReads.share() > 0) {
      log.note(
          "of the long reads of a transcript of 2,000 bases, %s reach its 5' end and %s its 3' end"
              .formatted(
                  Numbers.percent(longReads.fivePrime().upTo(EndDistribution.NEAR, 2000)),
                  Numbers.percent(longReads.threePrime().upTo(EndDistribution.NEAR, 2000))));
    }
    if (longReads.share() == 1) {
      return;
    }
    Summary summary = model.summary();
    String lengths =
        "fragment length %s with SD %s"
            .formatted(
                Numbers.fixed(summary.meanLength(), 1), Numbers.fixed(summary.sdLength(), 1));
    String pairs = lengths + ", from " + Numbers.grouped(summary.lengthFragments()) + " pairs ";
    switch (summary.lengthSource()) {
      case LONG_EXONS -> log.note(pairs + "inside long exons");
      case SHARED_LENGTHS -> log.note(pairs + "whose length is the same on all their isoforms");
      case GIVEN -> log.note(lengths + ", from the given mean");
      case DEFAULT ->
          log.warn(
              "too few pairs to measure fragments, so the default holds: "
                  + lengths
                  + "; set it with --mean and --sd");
    }
    if (model.usesLearnedStarts()) {
      reportBias(model, log);
      return;
    }
    log.note(
        summary.startSource() == StartSource.UNIFORM
            ? "fragment starts are taken as uniform"
            : "fragment starts from "
                + Numbers.grouped(summary.startTranscripts())
                + " single-isoform genes");
  }

  private static void reportBias(FragmentModel model, Log log) {
    LibraryMeasures measures = model.measures();
    log.note(
        model.bias().dependsOnPosition()
            ? "coverage 2,000 bases from the 3' end is %s of that near the end, learned from %s fragments"
                .formatted(
                    Numbers.percent(measures.coverageAt2kb()),
                    Numbers.grouped(model.bias().fragments()))
            : "fragment starts are taken as uniform");
    if (!Double.isNaN(measures.unsplicedShare())) {
      log.note(
          "introns have %s of the depth of exons in the median gene; that much is taken for unspliced RNA"
              .formatted(Numbers.percent(measures.unsplicedShare())));
    }
    if (!Double.isNaN(measures.gcBias())) {
      log.note(
          "fragments of 60%% GC have %s times the yield of those of 40%%"
              .formatted(Numbers.fixed(Math.pow(2, measures.gcBias()), 2)));
    }
    if (measures.threePrimeTag()) {
      log.warn(
          "this is a 3'-tag library: nearly all fragments lie within 800 bases of a 3' end, so isoforms that differ further upstream cannot be told apart");
    }
  }
}
