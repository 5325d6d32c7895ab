package org.isopath.scan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopath.counts.CellPaths;
import org.isopath.counts.Fate;
import org.isopath.counts.Junction;
import org.isopath.counts.Library;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.internal.BinnedEnds;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.JunctionChain;
import org.isopath.graph.Island;

/**
 * All that one pass over a sample's alignments gives.
 *
 * @param junctions contig by contig, in genomic order
 * @param setAside for each filter that took any, its fragments by island, each under a path of the
 *     first segment that it touches
 * @param alleles the counts by allele, if there was a VCF
 * @param cells the counts by cell, if cells were told apart; all else is then of their pool
 * @param binnedEnds where fragments start and end, which no file keeps
 * @param chains the junction chains of the long reads that fit no transcript
 */
public record Scan(
    PathCounts paths,
    Iterable<Junction> junctions,
    Library library,
    Map<Fate, List<List<PathCount>>> setAside,
    Optional<AlleleScan> alleles,
    Optional<CellPaths> cells,
    BinnedEnds.Source binnedEnds,
    List<JunctionChain> chains) {

  /** A scan in which no ends were seen. */
  public Scan(
      PathCounts paths,
      Iterable<Junction> junctions,
      Library library,
      Map<Fate, List<List<PathCount>>> setAside,
      Optional<AlleleScan> alleles,
      Optional<CellPaths> cells) {
    this(paths, junctions, library, setAside, alleles, cells, Scan::noEnds, List.of());
  }

  private static BinnedEnds noEnds(Island island) {
    Bins bins = Bins.of(island);
    return new BinnedEnds(bins, new int[bins.size()], new int[bins.size()]);
  }
}
