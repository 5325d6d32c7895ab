package org.isopath.tools.splicereport.internal.sashimi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.counts.ExonPath;
import org.isopath.graph.Island;
import org.isopath.graph.Site;
import org.isopath.graph.Transcript;

/** The segments and junctions of all forms of an event, module or gene. */
public final class Region {
  /** A junction, by the indices of the segments that it joins. */
  public record Arc(int from, int to) {}

  private final Site site;
  private final int[] segments;
  private final List<Arc> arcs;
  private final Map<Arc, Integer> arcIndex = new HashMap<>();

  public Region(Site site) {
    this.site = site;
    List<int[]> chains = site.forms().stream().map(form -> form.isoform().segments()).toList();
    segments = chains.stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    arcs =
        chains.stream()
            .flatMap(chain -> arcsOf(chain).stream())
            .distinct()
            .sorted(Comparator.comparingInt(Arc::from).thenComparingInt(Arc::to))
            .toList();
    arcs.forEach(arc -> arcIndex.put(arc, arcIndex.size()));
  }

  public Site site() {
    return site;
  }

  public Island island() {
    return site.island();
  }

  /** Ascending; shared, and not to be changed. */
  int[] segments() {
    return segments;
  }

  public List<Arc> arcs() {
    return arcs;
  }

  /** The index in {@link #segments}; negative for a segment that no form has. */
  int indexOf(int segment) {
    return Arrays.binarySearch(segments, segment);
  }

  /** Whether {@code segment}, which some form has, is in the gene's pre-mRNA and no other form. */
  boolean isIntron(int segment) {
    return site.isWholeGene()
        && site.forms().stream()
            .filter(form -> form.isoform().positionOf(segment) >= 0)
            .allMatch(form -> form.transcripts().get(0).origin() == Transcript.Origin.PRE_MRNA);
  }

  /** Whether {@code path} is on the site's strand, and reaches into the region or across it. */
  boolean meets(ExonPath path) {
    return !site.strand().opposes(path.strand())
        && path.firstSegment() <= segments[segments.length - 1]
        && path.lastSegment() >= segments[0];
  }

  /** The indices in {@link #arcs} of those that {@code chains} step over, each once. */
  public int[] arcsIn(int[]... chains) {
    return Arrays.stream(chains)
        .flatMap(chain -> arcsOf(chain).stream())
        .distinct()
        .mapToInt(arc -> arcIndex.getOrDefault(arc, -1))
        .filter(index -> index >= 0)
        .toArray();
  }

  /** The last base before an intron and the first after it, as in the id of an event. */
  public String nameOf(Arc arc) {
    return island().end(arc.from()) + "-" + island().start(arc.to());
  }

  /** Such as "chr1:1,001–3,000, plus strand". */
  String place() {
    return "%s:%s–%s, %s strand"
        .formatted(
            island().contig(),
            Numbers.grouped(island().start(segments[0])),
            Numbers.grouped(island().end(segments[segments.length - 1])),
            Words.underscored(site.strand()));
  }

  private List<Arc> arcsOf(int[] chain) {
    List<Arc> steps = new ArrayList<>();
    for (int i = 1; i < chain.length; i++) {
      if (!island().touch(chain[i - 1], chain[i])) {
        steps.add(new Arc(chain[i - 1], chain[i]));
      }
    }
    return steps;
  }
}
