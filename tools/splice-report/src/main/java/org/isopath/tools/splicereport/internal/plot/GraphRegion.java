package org.isopath.tools.splicereport.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.core.Words;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Form;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.Site;
import org.isopath.graph.Transcript;
import org.isopath.tools.splicereport.internal.sashimi.DrawnForm;
import org.isopath.tools.splicereport.internal.sashimi.Region;
import org.isopath.tools.splicereport.internal.sashimi.Track;

/**
 * An event, module or gene of the graph as a {@link Region}, and how counts in its island map onto
 * that.
 */
final class GraphRegion {
  private static final int[] NO_SEGMENTS = {};

  private final Site site;
  private final Region region;
  private final Bins bins;
  private final int firstSegment;
  private final int lastSegment;
  private final List<Interval> intervals;

  GraphRegion(Site site, CodingRegions coding) {
    this.site = site;
    region =
        new Region(
            site.gene().name(),
            site.island().contig(),
            IntStream.range(0, site.forms().size())
                .mapToObj(form -> drawn(site, form, coding))
                .toList());
    bins = Bins.of(site.island());
    firstSegment =
        site.forms().stream().mapToInt(form -> form.isoform().first()).min().orElseThrow();
    lastSegment = site.forms().stream().mapToInt(form -> form.isoform().last()).max().orElseThrow();
    intervals =
        IntStream.range(bins.segmentFrom(firstSegment), bins.segmentTo(lastSegment))
            .mapToObj(bin -> new Interval(bins.start(bin), bins.end(bin)))
            .toList();
  }

  Site site() {
    return site;
  }

  Region region() {
    return region;
  }

  /** The island's bins that lie in the region. */
  List<Interval> bins() {
    return intervals;
  }

  /** The mean read depth in those bins. */
  double[] depth(Coverage coverage) {
    int first = bins.segmentFrom(firstSegment);
    return select(bin -> (double) coverage.bases(bin) / intervals.get(bin - first).length());
  }

  /** The values of those bins, given {@code ofBin} for the bins of the island. */
  double[] select(IntToDoubleFunction ofBin) {
    return IntStream.range(bins.segmentFrom(firstSegment), bins.segmentTo(lastSegment))
        .mapToDouble(ofBin)
        .toArray();
  }

  /**
   * The mean depth of each segment, from the reads that touch it, for counts that have no depth.
   */
  double[] estimatedDepth(List<ExonPath> paths, double[] fragments, Reads reads) {
    int length = reads.lengths().quantile(0.5);
    int core = Math.max(1, length - 2 * reads.margin());
    double[] depth = new double[bins.size()];
    for (int i = 0; i < fragments.length; i++) {
      ExonPath path = paths.get(i);
      for (int[] read : meets(path) ? List.of(path.left(), path.right()) : List.<int[]>of()) {
        for (int segment : read) {
          // A read touches a segment from this many starts, and a base from as many as its length.
          int starts = site.island().length(segment) + core - 1;
          for (int bin = bins.segmentFrom(segment); bin < bins.segmentTo(segment); bin++) {
            depth[bin] += path.isLongRead() ? fragments[i] : fragments[i] * length / starts;
          }
        }
      }
    }
    return select(bin -> depth[bin]);
  }

  /**
   * Adds the fragments of a path to the arcs that it has; the estimates rest on a {@code share}.
   */
  void addArcs(List<Track> tracks, ExonPath path, double fragments, double share) {
    if ((path.left().length > 1 || path.right().length > 1) && meets(path)) {
      int[] left = path.left();
      addArcs(tracks, left, NO_SEGMENTS, fragments, share);
      addArcs(tracks, path.right(), left, fragments, share);
    }
  }

  /** Adds the junctions of a {@code read}, but not those that its {@code mate} has added. */
  private void addArcs(List<Track> tracks, int[] read, int[] mate, double fragments, double share) {
    Island island = site.island();
    for (int i = 1; i < read.length; i++) {
      int from = island.end(read[i - 1]);
      int to = island.start(read[i]);
      int arc = to > from + 1 ? region.indexOf(new Region.Arc(from, to)) : -1;
      if (arc >= 0 && !hasStep(mate, read[i - 1], read[i])) {
        tracks.forEach(track -> track.addArc(arc, share * fragments, fragments));
      }
    }
  }

  private static boolean hasStep(int[] read, int from, int to) {
    for (int i = 1; i < read.length; i++) {
      if (read[i - 1] == from && read[i] == to) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code path} is on the region's strand, and reaches into the region or across it. */
  private boolean meets(ExonPath path) {
    return !region.strand().opposes(path.strand())
        && path.firstSegment() <= lastSegment
        && path.lastSegment() >= firstSegment;
  }

  static DrawnForm drawn(Site site, int index, CodingRegions coding) {
    Form form = site.forms().get(index);
    String name = site.names().get(index);
    CodingRegions.Translation translation = coding.of(site, index).orElse(null);
    List<String> remarks = new ArrayList<>();
    if (form.novel()) {
      remarks.add("novel");
    }
    if (translation != null && translation.nmd()) {
      remarks.add("NMD");
    }
    return new DrawnForm(
        name,
        remarks,
        (form.transcripts().isEmpty() ? name : Words.some(form.transcriptIds()))
            + (translation == null || site.isWholeGene()
                ? ""
                : "; the coding region is drawn as on " + translation.transcript()),
        form.isoform().strand(),
        site.island().exons(form.isoform()),
        translation == null ? null : translation.coding(),
        site.isWholeGene() && form.transcripts().get(0).origin() == Transcript.Origin.PRE_MRNA);
  }
}
