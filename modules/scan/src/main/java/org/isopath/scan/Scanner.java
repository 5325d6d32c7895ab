package org.isopath.scan;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.Progress;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.io.Inputs;
import org.isopath.counts.CellPaths;
import org.isopath.counts.Fate;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.Junction;
import org.isopath.counts.Library;
import org.isopath.counts.Library.Layout;
import org.isopath.counts.Library.Order;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.counts.internal.Quality;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.ReadRules.Multimappers;
import org.isopath.scan.bam.Alignments;
import org.isopath.scan.internal.allele.AlleleCounter;
import org.isopath.scan.internal.index.ContigMatch;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.library.DuplicateSample;
import org.isopath.scan.internal.library.FateTally;
import org.isopath.scan.internal.library.FragmentEvidence;
import org.isopath.scan.internal.library.StrandCall;
import org.isopath.scan.internal.read.Fragment;
import org.isopath.scan.internal.read.MateMatcher;
import org.isopath.scan.internal.vcf.Genotype;
import org.jspecify.annotations.Nullable;

/** Reads the alignments of samples, each once, against one graph. */
public final class Scanner {
  private static final double FEW_COUNTED = 0.3;
  private static final double MANY_ORPHANS = 0.2;

  private final SpliceGraph graph;
  private final SegmentIndex index;
  private final ReadRules rules;
  private final @Nullable Path fasta;
  private final Parallel parallel;
  private final Log log;

  /** Of a thousand cells that name their contigs alike, one is mentioned. */
  private boolean aliasNoted;

  /**
   * Prepares to scan.
   *
   * @param fasta the genome, which only CRAM needs
   */
  public Scanner(
      SpliceGraph graph, ReadRules rules, @Nullable Path fasta, Parallel parallel, Log log) {
    this.graph = graph;
    this.index = new SegmentIndex(graph);
    this.rules = rules;
    this.fasta = fasta;
    this.parallel = parallel;
    this.log = log;
  }

  /** Counts {@code lanes} as one sample, and fails if none of their fragments counts. */
  public Scan scan(String sample, List<Path> lanes) {
    return scan(sample, lanes, null);
  }

  /** As {@link #scan(String, List)}, and by allele too if there are rules for that. */
  public Scan scan(String sample, List<Path> lanes, @Nullable AlleleRules alleleRules) {
    return scan(sample, lanes, alleleRules, null);
  }

  /** As {@link #scan(String, List)}, and cell by cell too. */
  public Scan scanCells(String sample, List<Path> files, CellRules cellRules) {
    UsageException.require(
        rules.multimappers() != Multimappers.WEIGHT,
        "cells have whole fragments; give --multimappers drop or primary");
    return scan(sample, files, null, cellRules);
  }

  private Scan scan(
      String sample,
      List<Path> lanes,
      @Nullable AlleleRules alleleRules,
      @Nullable CellRules cellRules) {
    Set<Path> distinct = new HashSet<>();
    for (Path lane : lanes) {
      UsageException.require(
          distinct.add(lane.toAbsolutePath().normalize()), lane + " is given twice");
      Inputs.requireReadable(lane);
    }
    AlleleCounter alleles =
        alleleRules == null
            ? null
            : new AlleleCounter(Genotype.read(alleleRules, sample, graph, index), alleleRules);
    FragmentCounter counter = new FragmentCounter(graph, index, rules, alleles, cellRules);
    List<String> warnings = new ArrayList<>();
    List<MateMatcher.Summary> files = readAll(lanes, counter, warnings);

    StrandCall call = counter.paths.callStrand(rules.strandedness());
    counter.paths.addFates(call, counter.fates);
    requireCounted(lanes, counter.fates);
    call.warning().ifPresent(warnings::add);
    warnOfLosses(counter.fates, files, warnings);
    Library library = summarise(sample, counter, call, files, warnings);
    report(library, call, counter.fates);

    int islands = graph.islands().size();
    List<List<PathCount>> strays = counter.strays.paths(call, islands);
    Map<Fate, List<List<PathCount>>> setAside = new EnumMap<>(Fate.class);
    counter.setAside.forEach((fate, tally) -> setAside.put(fate, tally.paths(call, islands)));
    // A view, so that the paths of all islands are never objects at once.
    List<IslandCounts> counts =
        new AbstractList<>() {
          @Override
          public IslandCounts get(int island) {
            return new IslandCounts(
                counter.paths.paths(call, island),
                strays.get(island),
                Optional.of(counter.coverage.coverage(graph.islands().get(island), call)));
          }

          @Override
          public int size() {
            return islands;
          }
        };
    Iterable<Junction> junctions =
        () ->
            counter.junctions.values().stream().flatMap(tally -> tally.junctions(call)).iterator();
    Optional<AlleleScan> byAllele =
        Optional.ofNullable(alleles)
            .map(counted -> counted.finish(library.stamp(), counter.pathIndex, call, log));
    Optional<CellPaths> byCell =
        Optional.ofNullable(counter.cells)
            .map(cells -> cells.paths(library.stamp(), call, islands, log));
    return new Scan(
        new PathCounts(library.stamp(), counts),
        junctions,
        library,
        setAside,
        byAllele,
        byCell,
        counter.coverage::ends);
  }

  private List<MateMatcher.Summary> readAll(
      List<Path> lanes, FragmentCounter counter, List<String> warnings) {
    List<MateMatcher.Summary> files = new ArrayList<>();
    try (Progress progress = log.progress("files", lanes.size())) {
      for (Path lane : lanes) {
        if (counter.cells != null) {
          counter.cells.startFile(lane);
        }
        files.add(read(lane, counter, warnings).summary());
        progress.advance(1);
      }
    }
    if (counter.cells != null) {
      counter.cells.finish(lanes);
    }
    return files;
  }

  private MateMatcher read(Path lane, FragmentCounter counter, List<String> warnings) {
    try (Alignments alignments = Alignments.open(lane, fasta, parallel.threads(), log)) {
      ContigMatch contigs = new ContigMatch(lane, alignments.contigs(), graph);
      Optional<String> alias = contigs.aliasNote().filter(note -> !aliasNoted);
      alias.ifPresent(log::note);
      aliasNoted |= alias.isPresent();
      contigs.assemblyWarning(index).ifPresent(warnings::add);
      counter.startFile(contigs);
      MateMatcher mates =
          new MateMatcher(lane, counter, rules.multimappers() == Multimappers.WEIGHT);
      alignments.forEach(mates);
      mates.finish();
      return mates;
    }
  }

  private static void requireCounted(List<Path> lanes, FateTally fates) {
    if (fates.total() == 0) {
      throw new InputException(Words.some(lanes) + ": there is a header and no alignment");
    }
    if (fates.get(Fate.COUNTED) == 0) {
      throw new InputException(
          "%s: no fragment counts, with %s; %s"
              .formatted(
                  Words.some(lanes), fates.describeLosses(), fates.losses().get(0).remedy()));
    }
  }

  private static void warnOfLosses(
      FateTally fates, List<MateMatcher.Summary> files, List<String> warnings) {
    double counted = (double) fates.get(Fate.COUNTED) / fates.total();
    if (counted < FEW_COUNTED) {
      Fate commonest = fates.losses().get(0);
      warnings.add(
          "only %s of the fragments count, and most others are %s; %s"
              .formatted(Numbers.percent(counted), commonest.description(), commonest.remedy()));
    }
    long orphans = files.stream().mapToLong(MateMatcher.Summary::orphans).sum();
    if (orphans > MANY_ORPHANS * fates.total()) {
      warnings.add(
          Numbers.grouped(orphans)
              + " reads lack their mapped mate and count as single reads; mates must have one name"
              + " and be in one file");
    }
  }

  private Library summarise(
      String sample,
      FragmentCounter counter,
      StrandCall call,
      List<MateMatcher.Summary> files,
      List<String> warnings) {
    boolean paired = files.stream().anyMatch(file -> file.pairedRecords() > 0);
    boolean single = files.stream().anyMatch(file -> file.singleRecords() > 0);
    FragmentEvidence evidence = counter.evidence;
    Reads reads = counter.paths.reads(call, rules.minOverhang(), evidence.readLengths());
    Quality quality = quality(counter, reads);
    if (counter.spliced.isFarBelow(quality.expectedSplicedShare())) {
      warnings.add(
          ("almost no read is spliced: %s are, where the annotation lets one expect %s, so psi cannot be trusted;"
                  + " use a spliced aligner such as STAR or HISAT2, and the reads from before GATK's SplitNCigarReads; DNA and 3'-tag libraries also look so")
              .formatted(
                  Numbers.percent(quality.splicedShare()),
                  Numbers.percent(quality.expectedSplicedShare())));
    }
    return new Library(
        sample,
        graph.digest(),
        counter.fates.total(),
        counter.fates.byName(),
        paired && single ? Layout.MIXED : paired ? Layout.PAIRED : Layout.SINGLE,
        files.stream().map(MateMatcher.Summary::order).max(Order::compareTo).orElseThrow(),
        call.used(),
        call.sense(),
        call.antisense(),
        warnings.stream().distinct().toList(),
        reads,
        evidence.longExonLengths(),
        evidence.sharedLengths(),
        evidence.starts(),
        evidence.ends(),
        notes(counter),
        quality,
        LibraryBias.NONE);
  }

  private static Quality quality(FragmentCounter counter, Reads reads) {
    DuplicateSample.Estimate duplicates = counter.duplicates.estimate();
    return new Quality(
        counter.spliced.observed(),
        counter.spliced.expected(reads.lengths().quantile(0.5) - 2 * reads.margin()),
        counter.coverage.intronicShare(),
        duplicates.duplicateShare(),
        duplicates.extraCopies(),
        duplicates.extraCopiesPerMillion());
  }

  private static List<String> notes(FragmentCounter counter) {
    return counter.judgedByMapq == 0
        ? List.of()
        : List.of(
            "%s fragments have no NH tag; in its place, a MAPQ of %s or less was taken to mean multi-mapped"
                .formatted(Numbers.grouped(counter.judgedByMapq), Fragment.AMBIGUOUS_MAPQ));
  }

  private static String percent(double share) {
    return Double.isNaN(share) ? "not known" : Numbers.percent(share);
  }

  private void report(Library library, StrandCall call, FateTally fates) {
    log.note(
        "layout %s, median read length %s, order %s, strandedness %s"
            .formatted(
                Words.underscored(library.layout()),
                library.reads().lengths().quantile(0.5),
                Words.underscored(library.order()),
                call.describe()));
    log.note(
        "counted %s of %s fragments (%s)%s"
            .formatted(
                Numbers.grouped(fates.get(Fate.COUNTED)),
                Numbers.grouped(fates.total()),
                Numbers.percent((double) fates.get(Fate.COUNTED) / fates.total()),
                fates.losses().isEmpty() ? "" : "; the rest: " + fates.describeLosses()));
    Quality quality = library.quality();
    log.note(
        "spliced reads %s (expected %s), intronic fragments %s, duplicates %s"
            .formatted(
                percent(quality.splicedShare()),
                percent(quality.expectedSplicedShare()),
                percent(quality.intronicShare()),
                percent(quality.duplicateShare())));
    library.notes().forEach(log::note);
    library.warnings().forEach(log::warn);
  }
}
