package org.isopath.tools.simulatereads.internal.library;

import static org.isopath.core.UsageException.require;
import static org.isopath.core.UsageException.requireRange;

import java.util.List;
import picocli.CommandLine.Option;

/**
 * How libraries depart from even coverage of mature transcripts. Each option takes one value for
 * all samples, or one for each group.
 */
public final class DepartureOptions {
  @Option(
      names = "--degradation",
      split = ",",
      paramLabel = "BASES",
      description =
          "Coverage falls by a factor of e over this distance from the 3' end; 0 is intact RNA.")
  List<Double> degradation = List.of(0.0);

  @Option(
      names = "--degradation-shape",
      split = ",",
      paramLabel = "SHAPE",
      description =
          "exponential; by-gene (the distance varies between genes); or tag (a 3' protocol).")
  List<Degradation.Shape> degradationShape = List.of(Degradation.Shape.EXPONENTIAL);

  @Option(
      names = "--unspliced",
      split = ",",
      paramLabel = "RATIO",
      description = "Unspliced molecules per mature one, as a mean over the genes.")
  public List<Double> unspliced = List.of(0.0);

  @Option(
      names = "--unspliced-shape",
      split = ",",
      paramLabel = "SHAPE",
      description =
          "even along the gene, or nascent (a saw-tooth, with piles of reads in introns).")
  List<Unspliced.Shape> unsplicedShape = List.of(Unspliced.Shape.EVEN);

  @Option(
      names = "--gc-bias",
      split = ",",
      paramLabel = "B",
      description = "Strength of the loss of fragments by GC content: 0.1 is mild, 0.5 is strong.")
  List<Double> gcBias = List.of(0.0);

  @Option(
      names = "--gc-shape",
      split = ",",
      paramLabel = "SHAPE",
      description = "fragment (by its whole GC content), or stretches (by its GC-rich stretches).")
  List<GcBias.Shape> gcShape = List.of(GcBias.Shape.FRAGMENT);

  @Option(
      names = "--sequence-bias",
      split = ",",
      paramLabel = "SD",
      description = "Standard deviation of the log weight that its bases give a fragment's end.")
  List<Double> sequenceBias = List.of(0.0);

  @Option(
      names = "--sequence-bias-shape",
      split = ",",
      paramLabel = "SHAPE",
      description =
          "bases (each of four has its own effect), or hexamers (each has its own weight).")
  List<PrimingBias.Shape> sequenceBiasShape = List.of(PrimingBias.Shape.BASES);

  @Option(
      names = "--duplicates",
      split = ",",
      paramLabel = "SHARE",
      description = "Share of the sequenced fragments that are PCR copies of another.")
  public List<Double> duplicates = List.of(0.0);

  @Option(
      names = "--duplicate-shape",
      split = ",",
      paramLabel = "SHAPE",
      description = "even (all fragments are copied at one rate), or jackpots (a few very often).")
  List<Duplicates.Shape> duplicateShape = List.of(Duplicates.Shape.EVEN);

  public void validate(int groups, LibraryOptions library) {
    requireNumbers("--degradation", degradation, groups, 1e9);
    requireNumbers("--unspliced", unspliced, groups, 100);
    requireNumbers("--gc-bias", gcBias, groups, 2);
    requireNumbers("--sequence-bias", sequenceBias, groups, 1);
    requireNumbers("--duplicates", duplicates, groups, 0.95);
    requireCount("--degradation-shape", degradationShape, groups);
    requireCount("--unspliced-shape", unsplicedShape, groups);
    requireCount("--gc-shape", gcShape, groups);
    requireCount("--sequence-bias-shape", sequenceBiasShape, groups);
    requireCount("--duplicate-shape", duplicateShape, groups);
    require(
        degradation.stream().allMatch(bases -> bases == 0 || bases >= library.fragmentMean),
        "--degradation is a distance in bases: give 0, or at least --fragment-mean");
    require(
        library.threePrimeBias == 0 || leavesStartsEven(),
        "--three-prime-bias does not go with --degradation or --unspliced-shape nascent");
  }

  private boolean leavesStartsEven() {
    return degradation.stream().allMatch(bases -> bases == 0)
        && !unsplicedShape.contains(Unspliced.Shape.NASCENT);
  }

  public Departures of(int group) {
    return new Departures(
        new Degradation(pick(degradationShape, group), pick(degradation, group)),
        new Unspliced(pick(unsplicedShape, group), pick(unspliced, group)),
        new GcBias(pick(gcShape, group), pick(gcBias, group)),
        pick(sequenceBiasShape, group),
        pick(sequenceBias, group),
        new Duplicates(pick(duplicateShape, group), pick(duplicates, group)));
  }

  private static <T> T pick(List<T> values, int group) {
    return values.get(values.size() == 1 ? 0 : group);
  }

  private static void requireNumbers(String name, List<Double> values, int groups, double most) {
    requireCount(name, values, groups);
    values.forEach(value -> requireRange(name, value, 0, most));
  }

  private static void requireCount(String name, List<?> values, int groups) {
    require(
        values.size() == 1 || values.size() == groups,
        "%s has %d values; give one, or one for each group or time point (the design has %d)"
            .formatted(name, values.size(), groups));
  }
}
