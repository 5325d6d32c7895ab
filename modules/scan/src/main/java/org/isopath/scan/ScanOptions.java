package org.isopath.scan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.core.sample.Strandedness;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.ReadRules.Multimappers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every tool that reads alignments. */
public final class ScanOptions {
  private static final int MAX_MAPQ = 255;
  private static final int MAX_OVERHANG = 100;

  @Option(
      names = "--sample",
      paramLabel = "NAME",
      description = "The sample's name; by default the last part of --prefix.")
  private @Nullable String sample;

  @Option(
      names = "--fasta",
      paramLabel = "FILE",
      description = "The genome: to correct GC and priming bias, and to read CRAM.")
  private @Nullable Path fasta;

  @Option(
      names = "--strandedness",
      paramLabel = "S",
      description = "auto, unstranded, forward (read 1 is sense) or reverse (dUTP).")
  private String strandedness = "auto";

  @Option(
      names = "--read-type",
      paramLabel = "TYPE",
      description = "auto, short or long (Nanopore, PacBio). Pairs are always short reads.")
  private ReadRules.ReadType readType = ReadRules.DEFAULT.readType();

  @Option(names = "--min-mapq", paramLabel = "Q", description = "The least MAPQ of each read.")
  private int minMapq = ReadRules.DEFAULT.minMapq();

  @Option(names = "--drop-duplicates", description = "Leave out fragments flagged as duplicates.")
  private boolean dropDuplicates;

  @Option(
      names = "--multimappers",
      paramLabel = "RULE",
      description = "drop; weight (each of n alignments counts 1/n); or primary (it alone counts).")
  private Multimappers multimappers = ReadRules.DEFAULT.multimappers();

  @Option(
      names = "--min-overhang",
      paramLabel = "N",
      description = "The bases that a read must reach beyond a boundary to count as crossing it.")
  private int minOverhang = ReadRules.DEFAULT.minOverhang();

  /** Checks the options, and returns the rules that they give. */
  public ReadRules rules() {
    UsageException.requireRange("--min-mapq", minMapq, 0, MAX_MAPQ);
    UsageException.requireRange("--min-overhang", minOverhang, 1, MAX_OVERHANG);
    Strandedness parsed =
        Strandedness.parse(strandedness)
            .orElseThrow(
                () ->
                    new UsageException(
                        "--strandedness "
                            + Words.quoted(strandedness)
                            + " is not auto, unstranded, forward or reverse"));
    return new ReadRules(minMapq, dropDuplicates, multimappers, minOverhang, parsed, readType);
  }

  /** The genome, if one was given. */
  public Optional<Path> fasta() {
    return Optional.ofNullable(fasta);
  }

  /** Counts {@code lanes} as one sample. */
  public Scan scan(SpliceGraph graph, List<Path> lanes, Context context) {
    return scan(graph, lanes, null, context);
  }

  /** Counts {@code lanes} as one sample, and by allele too if there are rules for that. */
  public Scan scan(
      SpliceGraph graph, List<Path> lanes, @Nullable AlleleRules alleles, Context context) {
    return scanner(graph, context).scan(name(context), lanes, alleles);
  }

  /** Counts {@code files} cell by cell. */
  public Scan scanCells(SpliceGraph graph, List<Path> files, CellRules cells, Context context) {
    return scanner(graph, context).scanCells(name(context), files, cells);
  }

  private Scanner scanner(SpliceGraph graph, Context context) {
    return new Scanner(graph, rules(), fasta, context.parallel(), context.log());
  }

  private String name(Context context) {
    String name = sample == null ? context.outputs().baseName() : sample;
    UsageException.require(
        !name.isBlank() && name.chars().noneMatch(Character::isISOControl),
        "--sample must not be empty or hold a tab or a line break");
    return name;
  }
}
