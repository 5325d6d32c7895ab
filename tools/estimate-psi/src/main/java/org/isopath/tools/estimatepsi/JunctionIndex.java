package org.isopath.tools.estimatepsi;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMaps;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.io.Stamp;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.Junction;
import org.isopath.counts.JunctionsFile;
import org.isopath.counts.PathCount;
import org.isopath.counts.Reads;
import org.isopath.graph.Event;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.jspecify.annotations.Nullable;

/** The read-start profiles of one sample's junctions. */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays of this class only, where maps are slow.
final class JunctionIndex {
  /** By contig and intron: the junction on each strand, by the strand's ordinal. */
  private final Map<String, Long2ObjectMap<Junction[]>> junctions;

  private final Stamp stamp;

  private JunctionIndex(Map<String, Long2ObjectMap<Junction[]>> junctions, Stamp stamp) {
    this.junctions = junctions;
    this.stamp = stamp;
  }

  static JunctionIndex read(Path file) {
    Map<String, Long2ObjectMap<Junction[]>> junctions = new HashMap<>();
    Stamp stamp =
        JunctionsFile.read(
            file,
            junction -> {
              Junction[] byStrand =
                  junctions
                      .computeIfAbsent(junction.contig(), contig -> new Long2ObjectOpenHashMap<>())
                      .putIfAbsent(
                          key(junction.start(), junction.end()),
                          new Junction[] {junction, junction, junction});
              // The first junction stands for every strand that has none of its own.
              if (byStrand != null) {
                byStrand[junction.strand().ordinal()] = junction;
              }
            });
    return new JunctionIndex(junctions, stamp);
  }

  Stamp stamp() {
    return stamp;
  }

  /** The reads of {@code event} that overhang a junction by {@link Reads#minOverhang}. */
  EventJunctions junctionReads(Event event, Reads reads, IslandCounts counts) {
    JunctionCounts skipping = ofForm(event.island(), event.skipping().isoform(), reads);
    return new EventJunctions(
        event.type() == Event.Type.RETAINED_INTRON
            ? new JunctionCounts(intronEnds(event, counts), List.of(), skipping.positions())
            : ofForm(event.island(), event.inclusion().isoform(), reads),
        skipping);
  }

  private JunctionCounts ofForm(Island island, Isoform form, Reads reads) {
    int[] lengths = reads.lengths().values();
    int positions = lengths[lengths.length - 1] - 2 * reads.minOverhang() + 1;
    int size = Math.max(1, positions);
    Long2ObjectMap<Junction[]> onContig =
        junctions.getOrDefault(island.contig(), Long2ObjectMaps.emptyMap());
    List<Interval> introns = island.introns(form);
    @Nullable Junction[] found = new Junction[introns.size()];
    double[] totals = new double[found.length];
    for (int i = 0; i < found.length; i++) {
      Junction[] byStrand = onContig.get(key(introns.get(i).start(), introns.get(i).end()));
      if (byStrand != null) {
        found[i] = byStrand[form.strand().ordinal()];
        totals[i] = total(byStrand[form.strand().ordinal()], reads.minOverhang(), size);
      }
    }
    return new JunctionCounts(totals, new Profiles(found, reads.minOverhang(), size), size);
  }

  private static long key(int start, int end) {
    return (long) start << Integer.SIZE | end;
  }

  private static double total(Junction junction, int first, int positions) {
    double sum = junction.longReads();
    for (int i = 0; i < junction.offsets().length; i++) {
      int position = junction.offsets()[i] - first;
      sum += position >= 0 && position < positions ? junction.counts()[i] : 0;
    }
    return sum;
  }

  /** The profiles of some junctions, each made when it is asked for; the path model needs none. */
  private static final class Profiles extends AbstractList<double[]> {
    private final @Nullable Junction[] junctions;
    private final int first;
    private final int positions;

    Profiles(@Nullable Junction[] junctions, int first, int positions) {
      this.junctions = junctions;
      this.first = first;
      this.positions = positions;
    }

    @Override
    public double[] get(int index) {
      double[] profile = new double[positions];
      Junction junction = junctions[index];
      if (junction != null) {
        // A long read could start anywhere, so it counts evenly for all positions.
        Arrays.fill(profile, junction.longReads() / positions);
        for (int i = 0; i < junction.offsets().length; i++) {
          int position = junction.offsets()[i] - first;
          if (position >= 0 && position < positions) {
            profile[position] += junction.counts()[i];
          }
        }
      }
      return profile;
    }

    @Override
    public int size() {
      return junctions.length;
    }
  }

  /** The fragments with a read that runs from an exon into the intron, at each of its ends. */
  private static double[] intronEnds(Event event, IslandCounts counts) {
    Isoform spliced = event.skipping().isoform();
    int gap = 1;
    while (event.island().touch(spliced.segment(gap - 1), spliced.segment(gap))) {
      gap++;
    }
    int[] beforeEnds = {spliced.segment(gap - 1), spliced.segment(gap) - 1};
    double[] totals = new double[beforeEnds.length];
    for (PathCount count : counts.paths()) {
      ExonPath path = count.path();
      for (int end = 0; end < totals.length && !event.strand().opposes(path.strand()); end++) {
        if (runsOn(path.left(), beforeEnds[end]) || runsOn(path.right(), beforeEnds[end])) {
          totals[end] += count.fragments();
        }
      }
    }
    return totals;
  }

  private static boolean runsOn(int[] read, int segment) {
    int at = Arrays.binarySearch(read, segment);
    return at >= 0 && at + 1 < read.length && read[at + 1] == segment + 1;
  }
}
