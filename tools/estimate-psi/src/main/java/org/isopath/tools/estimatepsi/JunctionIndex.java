package org.isopath.tools.estimatepsi;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.isopath.graph.Strand;
import org.isopath.stats.Vectors;

/** The read-start profiles of one sample's junctions. */
final class JunctionIndex {
  private record Place(String contig, Interval intron, Strand strand) {}

  private final Map<Place, Junction> junctions;
  private final Stamp stamp;

  private JunctionIndex(Map<Place, Junction> junctions, Stamp stamp) {
    this.junctions = junctions;
    this.stamp = stamp;
  }

  static JunctionIndex read(Path file) {
    Map<Place, Junction> junctions = new HashMap<>();
    Stamp stamp =
        JunctionsFile.read(
            file,
            junction -> {
              Interval intron = new Interval(junction.start(), junction.end());
              // A junction stands for every strand that has none of its own.
              for (Strand strand : Strand.values()) {
                junctions.merge(
                    new Place(junction.contig(), intron, strand),
                    junction,
                    (earlier, later) -> later.strand() == strand ? later : earlier);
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
    List<Interval> introns = island.introns(form);
    List<double[]> profiles = new ArrayList<>(introns.size());
    double[] totals = new double[introns.size()];
    for (Interval intron : introns) {
      double[] profile = new double[Math.max(1, positions)];
      Junction junction = junctions.get(new Place(island.contig(), intron, form.strand()));
      for (int i = 0; junction != null && i < junction.offsets().length; i++) {
        int position = junction.offsets()[i] - reads.minOverhang();
        if (position >= 0 && position < profile.length) {
          profile[position] = junction.counts()[i];
        }
      }
      // A long read could start anywhere, so it counts evenly for all positions.
      double spread = junction == null ? 0 : junction.longReads() / profile.length;
      Arrays.setAll(profile, position -> profile[position] + spread);
      totals[profiles.size()] = Vectors.sum(profile);
      profiles.add(profile);
    }
    return new JunctionCounts(totals, profiles, Math.max(1, positions));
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
