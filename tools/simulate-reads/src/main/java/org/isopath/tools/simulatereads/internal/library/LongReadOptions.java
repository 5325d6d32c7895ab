package org.isopath.tools.simulatereads.internal.library;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isopath.core.UsageException;
import org.isopath.stats.Rng;
import org.isopath.tools.simulatereads.internal.reference.Template;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** How molecules become long reads. */
public final class LongReadOptions {
  /** The options that only describe short reads, beside the departures. */
  private static final List<String> OF_SHORT_READS =
      List.of(
          "--single-end",
          "--read-length",
          "--fragment-mean",
          "--fragment-sd",
          "--fragment-shape",
          "--three-prime-bias",
          "--trimmed",
          "--soft-clipped",
          "--empty-positions",
          "--stacks",
          "--stack-height");

  private static final int SHORTEST = 80;

  /** A whole read lacks this many bases at each end, on average. */
  private static final double END_LOSS = 8;

  @Option(
      names = "--long-reads",
      description = "Sequence each molecule as one long read, aligned as by minimap2.")
  public boolean wanted;

  @Option(
      names = "--truncation",
      paramLabel = "BASES",
      description =
          "A long read breaks off after this many bases from the 3' end on average; 0 for never.")
  double truncation = 3000;

  @Option(
      names = "--misplaced",
      paramLabel = "SHARE",
      description =
          "Share of a long read's junctions that are misplaced by a few bases, and of its exons of up to 30 bases that are missed.")
  public double misplaced = 0.1;

  public void validate(ParseResult given) {
    UsageException.requireRange("--truncation", truncation, 0, 1_000_000);
    UsageException.requireRange("--misplaced", misplaced, 0, 1);
    Stream<String> departures =
        CommandSpec.forAnnotatedObject(new DepartureOptions()).options().stream()
            .map(OptionSpec::longestName);
    Stream<String> unused =
        wanted
            ? Stream.concat(OF_SHORT_READS.stream(), departures)
            : Stream.of("--truncation", "--misplaced");
    unused.forEach(
        name ->
            UsageException.require(
                !isChanged(given.matchedOption(name)),
                name + (wanted ? " does not go with" : " needs") + " --long-reads"));
  }

  private static boolean isChanged(@Nullable OptionSpec option) {
    return option != null && !Objects.deepEquals(option.getValue(), option.initialValue());
  }

  /** The part of a molecule that is read. */
  Fragment.Mate draw(Template template, Rng rng) {
    int spare = Math.max(0, template.length() - SHORTEST);
    int threePrime = (int) Math.min(spare / 2.0, END_LOSS * rng.nextExponential());
    double read =
        truncation == 0 ? template.length() : SHORTEST + truncation * rng.nextExponential();
    int fivePrime =
        (int)
            Math.min(
                spare - threePrime,
                Math.max(END_LOSS * rng.nextExponential(), template.length() - threePrime - read));
    return new Fragment.Mate(
        template.isReversed() ? threePrime : fivePrime,
        template.length() - fivePrime - threePrime,
        0);
  }
}
