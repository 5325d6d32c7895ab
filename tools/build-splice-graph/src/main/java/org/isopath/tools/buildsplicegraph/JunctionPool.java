package org.isopath.tools.buildsplicegraph;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Words;
import org.isopath.graph.ContigNames;
import org.isopath.graph.Strand;

/** The reads of each distinct junction, summed over files that are read one at a time. */
final class JunctionPool {
  /**
   * What a junction needs to be believed.
   *
   * @param share of the reads of the commonest junction with which it has an end in common
   */
  record Support(double reads, int overhang, double share) {}

  private static final class Tally {
    private double reads;
    private double plusOverMinus;
    private int overhang;
  }

  private final List<String> knownContigs;
  private final ContigNames names;
  private final Map<String, Long2ObjectMap<Tally>> contigs = new HashMap<>();

  /** Makes a pool that keeps the junctions on {@code knownContigs}, under those names. */
  JunctionPool(List<String> knownContigs) {
    this.knownContigs = knownContigs;
    this.names = new ContigNames(knownContigs);
  }

  void add(Path file, Log log) {
    Map<String, Optional<String>> seen = new LinkedHashMap<>();
    JunctionFile.read(
        file,
        (contig, join) ->
            seen.computeIfAbsent(contig, names::find).ifPresent(known -> add(known, join)));
    if (seen.isEmpty()) {
      log.warn(file + " has no junction");
    } else if (seen.values().stream().allMatch(Optional::isEmpty)) {
      throw InputException.in(
          file,
          "no junction is on a contig of the annotation: this file has "
              + Words.quoted(seen.keySet().iterator().next())
              + " and the annotation has "
              + Words.quoted(knownContigs.get(0))
              + "; give files for one genome");
    }
  }

  /** The junctions of {@code contig} that have the support, those with most reads first. */
  List<Join> supported(String contig, Support support) {
    List<Join> joins = new ArrayList<>();
    Int2DoubleMap mostAtLeft = new Int2DoubleOpenHashMap();
    Int2DoubleMap mostAtRight = new Int2DoubleOpenHashMap();
    for (Long2ObjectMap.Entry<Tally> entry : tallies(contig).long2ObjectEntrySet()) {
      Tally tally = entry.getValue();
      int left = (int) (entry.getLongKey() >> Integer.SIZE);
      int right = (int) entry.getLongKey();
      if (tally.reads >= support.reads() && tally.overhang >= support.overhang()) {
        Strand strand =
            tally.plusOverMinus > 0
                ? Strand.PLUS
                : tally.plusOverMinus < 0 ? Strand.MINUS : Strand.UNKNOWN;
        joins.add(new Join(left, right, strand, tally.reads, tally.overhang));
        mostAtLeft.mergeDouble(left, tally.reads, Math::max);
        mostAtRight.mergeDouble(right, tally.reads, Math::max);
      }
    }
    joins.removeIf(
        join ->
            join.reads()
                < support.share()
                    * Math.max(mostAtLeft.get(join.left()), mostAtRight.get(join.right())));
    joins.sort(Comparator.comparingDouble(Join::reads).reversed().thenComparingLong(Join::key));
    return joins;
  }

  private void add(String contig, Join join) {
    Tally tally = tallies(contig).computeIfAbsent(join.key(), key -> new Tally());
    tally.reads += join.reads();
    tally.overhang = Math.max(tally.overhang, join.overhang());
    if (join.strand() != Strand.UNKNOWN) {
      tally.plusOverMinus += join.strand() == Strand.PLUS ? join.reads() : -join.reads();
    }
  }

  private Long2ObjectMap<Tally> tallies(String contig) {
    return contigs.computeIfAbsent(contig, absent -> new Long2ObjectOpenHashMap<>());
  }
}
