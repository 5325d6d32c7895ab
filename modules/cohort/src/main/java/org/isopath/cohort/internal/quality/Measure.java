package org.isopath.cohort.internal.quality;

import java.util.EnumMap;
import java.util.Map;
import org.isopath.core.Numbers;
import org.isopath.model.FragmentModel;
import org.isopath.model.internal.bias.LibraryMeasures;

/** A technical property of a library, by which samples are shown and groups are compared. */
public enum Measure {
  DEGRADATION(
      "degradation", "coverage 2 kb from the 3' end, relative to that near the end", 0.1, 0),
  UNSPLICED_SHARE("unspliced RNA", "depth in introns, relative to exons", 0.005, 0.5),
  GC_BIAS("GC bias", "log2 of the yield at 60% GC over that at 40%", 0.25, 0),
  DUPLICATION("duplication", "share of fragments that are copies", 0.1, 0),
  FRAGMENT_LENGTH("fragment length", "mean, in bases", 0, 0.1),
  LONG_READS("kind of read", "share of long reads", 0.1, 0),
  SPLICED_SHARE("spliced reads", "share of the reads in genes", 0.01, 0.2);

  private final String label;
  private final String definition;
  private final double absoluteTolerance;
  private final double relativeTolerance;

  Measure(String label, String definition, double absoluteTolerance, double relativeTolerance) {
    this.label = label;
    this.definition = definition;
    this.absoluteTolerance = absoluteTolerance;
    this.relativeTolerance = relativeTolerance;
  }

  /** The measures of a sample; NaN where its files have no evidence. */
  public static Map<Measure, Double> of(FragmentModel model) {
    boolean assumed =
        model.summary().lengthSource() == FragmentModel.LengthSource.DEFAULT
            || model.longReads().share() == 1;
    Map<Measure, Double> values = new EnumMap<>(Measure.class);
    LibraryMeasures measures = model.measures();
    values.put(DEGRADATION, measures.coverageAt2kb());
    values.put(UNSPLICED_SHARE, measures.unsplicedShare());
    values.put(GC_BIAS, measures.gcBias());
    values.put(DUPLICATION, measures.duplicateShare());
    values.put(SPLICED_SHARE, measures.splicedShare());
    values.put(FRAGMENT_LENGTH, assumed ? Double.NaN : model.summary().meanLength());
    values.put(LONG_READS, model.longReads().share());
    return values;
  }

  public String label() {
    return label;
  }

  /** What the number is. */
  public String definition() {
    return definition;
  }

  public String format(double value) {
    return switch (this) {
      case FRAGMENT_LENGTH -> Numbers.fixed(value, 0);
      case GC_BIAS -> Numbers.fixed(value, 2);
      default -> Numbers.percent(value);
    };
  }

  /** The largest rise from {@code value} that is too small to mention. */
  double tolerance(double value) {
    return Math.max(absoluteTolerance, relativeTolerance * value);
  }

  /** Where a difference in this measure distorts ψ most. */
  String distorts() {
    return switch (this) {
      case DEGRADATION -> "first and last exons, and long exons";
      case UNSPLICED_SHARE, SPLICED_SHARE -> "retained introns";
      case GC_BIAS -> "exons of very high or low GC content";
      case LONG_READS -> "long isoforms, and first and last exons";
      case DUPLICATION -> "genes with few reads";
      case FRAGMENT_LENGTH -> "short transcripts and exons near a transcript's end";
    };
  }
}
