package org.isopath.tools.simulatereads.internal.design;

import static org.isopath.core.UsageException.require;
import static org.isopath.core.UsageException.requireRange;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.core.Numbers;
import org.isopath.tools.simulatereads.internal.reference.Bases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which samples there are, and how they differ. */
public final class DesignOptions {
  private static final int MAX_SPECIMENS = 100_000;
  private static final int BARCODE_LENGTH = 16;

  /** An odd factor permutes the numbers below 2^32, so no two cells share a barcode. */
  private static final long BARCODE_FACTOR = 0x9e3779b1L;

  /** How a change unfolds over a time course. */
  enum Dynamics {
    LINEAR,
    /** Quick at first, with a time constant of a third of the course. */
    FIRST_ORDER,
    /** There by the middle of the course, and back by its end. */
    PULSE;

    double exposure(double elapsed) {
      return switch (this) {
        case LINEAR -> elapsed;
        case FIRST_ORDER -> Math.expm1(-3 * elapsed) / Math.expm1(-3);
        case PULSE -> Math.sin(Math.PI * elapsed);
      };
    }
  }

  @Option(
      names = "--groups",
      paramLabel = "N",
      description = "Conditions, in even steps from the reference shares to the test shares.")
  public int groups = 1;

  @Option(
      names = "--times",
      arity = "1..*",
      split = ",",
      paramLabel = "T",
      description = "The ascending time points of a time course.")
  public double[] times = {};

  @Option(
      names = "--dynamics",
      paramLabel = "KIND",
      description = "How shares change over time: linear, first-order or pulse.")
  Dynamics dynamics = Dynamics.LINEAR;

  @Option(
      names = "--alleles",
      description = "Give each sample two haplotypes, with the reference and the test shares.")
  public boolean alleles;

  @Option(
      names = {"--replicates", "--cells"},
      paramLabel = "N",
      description = "Samples or cells in each group or at each time.")
  int replicates = 1;

  @Option(
      names = "--subjects",
      description = "Pair the samples: replicate k of every group or time is from subject k.")
  boolean subjects;

  @Option(
      names = "--cell-tags",
      description = "Write all cells to one BAM, with their barcodes in CB and UMIs in UB tags.")
  public boolean cellTags;

  @Option(
      names = "--changed",
      paramLabel = "SHARE",
      description = "Share of the expressed genes with several isoforms whose shares change.")
  double changed = 0.2;

  @Option(
      names = "--delta-psi",
      paramLabel = "X",
      description = "Share of a changed gene's molecules that moves to another isoform.")
  public double deltaPsi = 0.3;

  @Option(
      names = "--replicate-sd",
      paramLabel = "SD",
      description = "Variation between samples, cells or haplotypes, on the logit scale.")
  double replicateSd = 0.2;

  @Option(
      names = "--subject-sd",
      paramLabel = "SD",
      description = "Variation between subjects, on the logit scale (--subjects, --alleles).")
  double subjectSd = 0.5;

  @Option(
      names = "--dropout",
      paramLabel = "SHARE",
      description = "Probability that an expressed gene has no molecule in a sample or cell.")
  double dropout;

  @Option(
      names = "--snp-spacing",
      paramLabel = "N",
      description = "Mean number of exonic bases per SNP (--alleles).")
  public int snpSpacing = 200;

  @Option(
      names = "--heterozygosity",
      paramLabel = "SHARE",
      description = "Share of the SNPs at which a subject is heterozygous (--alleles).")
  public double heterozygosity = 0.8;

  @Option(
      names = "--only-group",
      paramLabel = "N",
      description = "Write the reads and truth of this group or time point alone, counting from 1.")
  @Nullable Integer onlyGroup;

  public void validate() {
    if (onlyGroup != null) {
      requireRange("--only-group", onlyGroup, 1, levels());
    }
    requireRange("--groups", groups, 1, MAX_SPECIMENS);
    requireRange("--replicates", replicates, 1, Math.floorDiv(MAX_SPECIMENS, levels()));
    requireRange("--changed", changed, 0, 1);
    requireRange("--delta-psi", deltaPsi, 0.001, 1);
    requireRange("--replicate-sd", replicateSd, 0, 10);
    requireRange("--subject-sd", subjectSd, 0, 10);
    requireRange("--dropout", dropout, 0, 0.99);
    requireRange("--snp-spacing", snpSpacing, 2, 1_000_000);
    requireRange("--heterozygosity", heterozygosity, 0, 1);
    require(
        Stream.of(groups > 1, times.length > 0, alleles).filter(given -> given).count() <= 1,
        "give only one of --groups, --times and --alleles");
    require(!(alleles && cellTags), "--alleles does not go with --cell-tags");
    require(!subjects || levels() > 1, "--subjects needs --groups or --times");
    require(times.length != 1, "--times needs two time points or more");
    for (int i = 1; i < times.length; i++) {
      require(times[i] > times[i - 1], "--times must ascend; use --replicates to repeat them");
    }
  }

  /** Whether there is just one sample, which then has the reference shares exactly. */
  public boolean isPlain() {
    return !hasContrast() && replicates == 1 && !cellTags;
  }

  public boolean hasContrast() {
    return levels() > 1 || alleles;
  }

  public boolean hasSubjects() {
    return subjects || alleles;
  }

  /** The samples or cells; a plain design calls its only one {@code plainName}. */
  public List<Specimen> specimens(String plainName) {
    if (isPlain()) {
      return List.of(new Specimen(0, 0, plainName, "", 0, Double.NaN, 0));
    }
    List<Specimen> specimens = new ArrayList<>();
    for (int level = 0; level < levels(); level++) {
      double time = times.length > 0 ? times[level] : Double.NaN;
      String condition = times.length > 0 ? "time" + Numbers.format(time) : "group" + (level + 1);
      for (int replicate = 0; replicate < replicates; replicate++) {
        int index = specimens.size();
        String name = cellTags ? barcode(index) : condition + "_" + (replicate + 1);
        specimens.add(
            new Specimen(index, level, name, condition, replicate, time, exposure(level)));
      }
    }
    return specimens.stream()
        .filter(one -> onlyGroup == null || one.group() + 1 == onlyGroup)
        .toList();
  }

  /** The number of groups or time points. */
  public int levels() {
    return Math.max(groups, times.length);
  }

  private double exposure(int level) {
    if (times.length > 0) {
      return dynamics.exposure((times[level] - times[0]) / (times[times.length - 1] - times[0]));
    }
    return level / Math.max(1.0, groups - 1);
  }

  private static String barcode(int index) {
    return Bases.unpack((index + 1) * BARCODE_FACTOR, BARCODE_LENGTH) + "-1";
  }
}
