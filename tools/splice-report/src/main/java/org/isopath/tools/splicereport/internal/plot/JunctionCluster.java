package org.isopath.tools.splicereport.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.isopath.graph.Interval;
import org.isopath.graph.Site;
import org.isopath.tools.splicereport.internal.input.Catalog;
import org.isopath.tools.splicereport.internal.input.Place;
import org.isopath.tools.splicereport.internal.sashimi.DrawnForm;
import org.isopath.tools.splicereport.internal.sashimi.Region;

/**
 * The junctions of a cluster in a table of counts. It makes a {@link Region} of them, by guessing
 * the exons beside their splice sites.
 */
final class JunctionCluster {
  /** Two splice sites this close, with the right orientation, are taken as the ends of one exon. */
  private static final int LONGEST_EXON = 500;

  /** Any other exon is drawn with this many bases. */
  private static final int STUB = 60;

  private final String geneId;

  /** The reads of all samples, by the name of the junction. */
  private final Map<String, Double> reads = new LinkedHashMap<>();

  private final Set<String> novel = new HashSet<>();

  JunctionCluster(String geneId) {
    this.geneId = geneId;
  }

  void add(String junction, boolean isNovel, double count) {
    reads.merge(junction, count > 0 ? count : 0, Double::sum);
    if (isNovel) {
      novel.add(junction);
    }
  }

  /** Nothing unless all names are introns of one contig. */
  Optional<Region> region(String gene, Catalog catalog, CodingRegions coding) {
    List<String> names = List.copyOf(reads.keySet());
    List<Place> introns =
        names.stream()
            .flatMap(name -> Place.parse(name).stream())
            .filter(intron -> intron.start() > 1)
            .toList();
    if (introns.size() < names.size()
        || introns.stream().map(Place::contig).distinct().count() != 1) {
      return Optional.empty();
    }
    TreeSet<Integer> exonEnds =
        new TreeSet<>(introns.stream().map(intron -> intron.start() - 1).toList());
    TreeSet<Integer> exonStarts =
        new TreeSet<>(introns.stream().map(intron -> intron.end() + 1).toList());
    List<DrawnForm> forms = new ArrayList<>();
    for (Place intron : introns) {
      int end = intron.start() - 1;
      int start = intron.end() + 1;
      Integer before = exonStarts.floor(end);
      Integer after = exonEnds.ceiling(start);
      List<Interval> exons =
          List.of(
              new Interval(
                  before != null && end - before < LONGEST_EXON
                      ? before
                      : Math.max(1, end - STUB + 1),
                  end),
              new Interval(
                  start, after != null && after - start < LONGEST_EXON ? after : start + STUB - 1));
      String name = names.get(forms.size());
      forms.add(
          new DrawnForm(
              name,
              novel.contains(name) ? List.of("novel") : List.of(),
              name,
              intron.strand(),
              exons,
              null,
              false));
    }
    Interval span =
        new Interval(
            forms.stream().mapToInt(form -> form.exons().get(0).start()).min().orElseThrow(),
            forms.stream().mapToInt(form -> form.exons().get(1).end()).max().orElseThrow());
    DrawnForm transcript =
        catalog
            .site(geneId)
            .flatMap(site -> mainTranscript(site, forms, span, coding))
            .orElse(null);
    return Optional.of(
        Region.ofJunctions(
            gene.isEmpty() ? "Junctions" : gene, introns.get(0).contig(), forms, transcript));
  }

  /** The part in {@code span} of the gene's transcript whose junctions have the most reads. */
  private Optional<DrawnForm> mainTranscript(
      Site gene, List<DrawnForm> junctions, Interval span, CodingRegions coding) {
    Map<Region.Arc, Double> byArc = new HashMap<>();
    junctions.forEach(one -> byArc.put(one.arcs().get(0), reads.getOrDefault(one.name(), 0.0)));
    return IntStream.range(0, gene.forms().size())
        .filter(form -> !gene.forms().get(form).novel())
        .mapToObj(form -> GraphRegion.drawn(gene, form, coding).within(span))
        .filter(form -> !form.exons().isEmpty())
        .max(
            Comparator.comparingDouble(
                form ->
                    form.arcs().stream().mapToDouble(arc -> byArc.getOrDefault(arc, 0.0)).sum()));
  }
}
