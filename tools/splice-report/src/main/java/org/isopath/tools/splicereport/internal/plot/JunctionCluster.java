package org.isopath.tools.splicereport.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.isopath.graph.Interval;
import org.isopath.tools.splicereport.internal.input.Place;
import org.isopath.tools.splicereport.internal.sashimi.DrawnForm;
import org.isopath.tools.splicereport.internal.sashimi.Region;

/** Makes a {@link Region} of junctions alone, by guessing the exons beside their splice sites. */
final class JunctionCluster {
  /** Two splice sites this close, with the right orientation, are taken as the ends of one exon. */
  private static final int LONGEST_EXON = 500;

  /** Any other exon is drawn with this many bases. */
  private static final int STUB = 60;

  private JunctionCluster() {}

  /** Nothing unless all {@code names} are introns of one contig. */
  static Optional<Region> region(String gene, List<String> names) {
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
      forms.add(new DrawnForm(name, List.of(), name, intron.strand(), exons, null, false));
    }
    return Optional.of(
        new Region(gene.isEmpty() ? "Junctions" : gene, introns.get(0).contig(), forms, true));
  }
}
