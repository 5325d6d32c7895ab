package org.isopath.scan;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.core.Progress;
import org.isopath.core.UsageException;
import org.isopath.core.io.Inputs;
import org.isopath.core.io.Stamp;
import org.isopath.counts.CellPaths;
import org.isopath.counts.Fate;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.Junction;
import org.isopath.counts.Library;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.ReadRules.Multimappers;
import org.isopath.scan.bam.Alignments;
import org.isopath.scan.internal.allele.AlleleCounter;
import org.isopath.scan.internal.index.ContigMatch;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.junction.JunctionTally;
import org.isopath.scan.internal.library.Strands;
import org.isopath.scan.internal.read.MateMatcher;
import org.isopath.scan.internal.vcf.Genotype;
import org.jspecify.annotations.Nullable;

/** Reads the alignments of samples, each once, against one graph. */
public final class Scanner {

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
    LibrarySummary summary = new LibrarySummary(counter, rules);
    readAll(lanes, counter, summary);
    Strands strands = counter.paths.callStrands(rules.strandedness());
    counter.paths.addFates(strands, counter.fates);
    Library library = summary.finish(new Stamp(sample, graph.digest()), strands, log);

    int islands = graph.islands().size();
    List<List<PathCount>> strays = counter.strays.paths(strands, islands);
    Map<Fate, List<List<PathCount>>> setAside = new EnumMap<>(Fate.class);
    counter.setAside.forEach((fate, tally) -> setAside.put(fate, tally.paths(strands, islands)));
    // A view, so that the paths of all islands are never objects at once.
    List<IslandCounts> counts =
        new AbstractList<>() {
          @Override
          public IslandCounts get(int island) {
            return new IslandCounts(
                counter.paths.paths(strands, island),
                strays.get(island),
                Optional.of(counter.coverage.coverage(graph.islands().get(island), strands)));
          }

          @Override
          public int size() {
            return islands;
          }
        };
    Iterable<Junction> junctions = JunctionTally.junctions(counter.junctions.values(), strands);
    Optional<AlleleScan> byAllele =
        Optional.ofNullable(alleles)
            .map(counted -> counted.finish(library.stamp(), counter.pathIndex, strands, log));
    Optional<CellPaths> byCell =
        Optional.ofNullable(counter.cells)
            .map(cells -> cells.paths(library.stamp(), strands, islands, log));
    return new Scan(
        new PathCounts(library.stamp(), counts),
        junctions,
        library,
        setAside,
        byAllele,
        byCell,
        counter.coverage::ends,
        counter.chains.values().stream()
            .flatMap(tally -> tally.chains(strands.longReads()))
            .toList());
  }

  private void readAll(List<Path> lanes, FragmentCounter counter, LibrarySummary summary) {
    try (Progress progress = log.progress("files", lanes.size())) {
      for (Path lane : lanes) {
        if (counter.cells != null) {
          counter.cells.startFile(lane);
        }
        read(lane, counter, summary);
        progress.advance(1);
      }
    }
    if (counter.cells != null) {
      counter.cells.finish(lanes);
    }
  }

  private void read(Path lane, FragmentCounter counter, LibrarySummary summary) {
    try (Alignments alignments = Alignments.open(lane, fasta, parallel.threads(), log)) {
      ContigMatch contigs = new ContigMatch(lane, alignments.contigs(), graph);
      Optional<String> alias = contigs.aliasNote().filter(note -> !aliasNoted);
      alias.ifPresent(log::note);
      aliasNoted |= alias.isPresent();
      contigs.assemblyWarning(index).ifPresent(summary::warn);
      counter.startFile(contigs);
      MateMatcher mates =
          new MateMatcher(lane, counter, rules.multimappers() == Multimappers.WEIGHT);
      alignments.forEach(mates);
      mates.finish();
      summary.addFile(lane, mates.summary(), counter.finishFile());
    }
  }
}
