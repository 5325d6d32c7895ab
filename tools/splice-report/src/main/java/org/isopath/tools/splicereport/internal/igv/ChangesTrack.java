package org.isopath.tools.splicereport.internal.igv;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.core.io.Output;
import org.isopath.graph.Strand;
import org.isopath.tools.splicereport.internal.input.Catalog;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.sashimi.Sashimi;
import org.isopath.tools.splicereport.internal.table.Field;
import org.isopath.tools.splicereport.internal.table.PageTable;

/** The changed rows of one table as BED, coloured as in the volcano plot. */
final class ChangesTrack {
  private record Feature(
      String contig, int start, int end, Strand strand, String name, String colour) {}

  private ChangesTrack() {}

  /** Leaves out the rows whose place neither the graph nor their id tells. */
  static void write(Output output, String name, PageTable table, Catalog catalog) {
    StringBuilder text = new StringBuilder(Bed.trackLine(name, "itemRgb=On"));
    table.rows().stream()
        .filter(PageTable.Row::changed)
        .flatMap(row -> feature(table, row, catalog).stream())
        .sorted(Comparator.comparing(Feature::contig).thenComparingInt(Feature::start))
        .forEach(
            one ->
                text.append(
                    Bed.line(
                        one.contig(),
                        one.start() - 1,
                        one.end(),
                        one.name(),
                        0,
                        one.strand(),
                        one.start() - 1,
                        one.end(),
                        Bed.rgb(one.colour()))));
    output.writeText(text.toString());
  }

  private static Optional<Feature> feature(PageTable table, PageTable.Row row, Catalog catalog) {
    String id = row.key().id();
    String delta = table.cell(row, Field.DELTA);
    String name =
        Stream.of(
                id.startsWith(row.gene()) ? "" : row.gene(),
                row.key().sample(),
                id,
                delta.isEmpty() ? "" : "delta_psi=" + delta)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("|"))
            .replaceAll("\\s", "_");
    String colour =
        delta.isEmpty() ? Sashimi.GREY : SampleGroups.colour(delta.startsWith("-") ? 0 : 1);
    return catalog
        .placeOf(id)
        .map(
            place ->
                new Feature(
                    place.contig(), place.start(), place.end(), place.strand(), name, colour));
  }
}
