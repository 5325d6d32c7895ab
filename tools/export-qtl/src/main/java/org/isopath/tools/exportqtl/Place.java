package org.isopath.tools.exportqtl;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.io.LineReader;
import org.isopath.core.table.Delimited;
import org.isopath.graph.Site;
import org.isopath.graph.Strand;

/** Where a phenotype lies, 1-based and closed. The QTL programs scan the variants around it. */
record Place(String contig, int start, int end, Strand strand) {
  private static final Pattern LOCUS = Pattern.compile("(.+):(\\d{1,9})-(\\d{1,9})");

  /** The place of a module that the graph or its own ids give. */
  static Optional<Place> of(Unit unit) {
    Matcher locus = LOCUS.matcher(unit.locus());
    if (!locus.matches()) {
      return Optional.empty();
    }
    Strand strand =
        unit.site().map(Site::strand).orElse(unit.id().endsWith(":-") ? Strand.MINUS : Strand.PLUS);
    return Optional.of(
        new Place(
            locus.group(1),
            Math.max(1, Integer.parseInt(locus.group(2))),
            Integer.parseInt(locus.group(3)),
            strand));
  }

  /** The places of a BED file by name; a first line without positions is a header. */
  static Map<String, Place> read(Path file) {
    Map<String, Place> places = new HashMap<>();
    try (LineReader lines = LineReader.open(file)) {
      while (lines.next()) {
        List<String> cells = Delimited.cells(lines.text());
        boolean bed =
            cells.size() > 3
                && cells.get(1).matches("\\d{1,9}")
                && cells.get(2).matches("\\d{1,9}");
        if (bed && Integer.parseInt(cells.get(1)) < Integer.parseInt(cells.get(2))) {
          Strand strand = cells.size() > 5 && cells.get(5).equals("-") ? Strand.MINUS : Strand.PLUS;
          places.putIfAbsent(
              cells.get(3),
              new Place(
                  cells.get(0),
                  Integer.parseInt(cells.get(1)) + 1,
                  Integer.parseInt(cells.get(2)),
                  strand));
        } else if (bed
            || (lines.number() > 1 && !lines.text().matches("\\W*|(#|track |browser ).*"))) {
          throw lines.error(
              "this is not a line of BED with a contig, a start, a greater end and a name");
        }
      }
    }
    return places;
  }

  Place spanning(Place other) {
    return new Place(contig, Math.min(start, other.start), Math.max(end, other.end), strand);
  }
}
