package org.isopath.tools.exportqtl;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.InputException;
import org.isopath.core.io.LineReader;
import org.isopath.core.table.Delimited;
import org.isopath.core.table.TypedNumbers;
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

  /** The places of a BED file by name. Lines above the first position are a title or a header. */
  static Map<String, Place> read(Path file) {
    Map<String, Place> places = new HashMap<>();
    try (LineReader lines = LineReader.open(file)) {
      while (lines.next()) {
        List<String> cells = Delimited.cells(lines.text());
        long start = position(cells, 1);
        long end = position(cells, 2);
        if (lines.text().matches("\\W*|(#|track |browser ).*")
            || (places.isEmpty() && start < 0 && end < 0)) {
          continue;
        }
        if (cells.size() < 4
            || cells.get(0).isEmpty()
            || start < 0
            || end <= start
            || end > Integer.MAX_VALUE) {
          throw lines.error(
              "this is not a line of BED with a contig, a start, a greater end and a name");
        }
        Strand strand = cells.size() > 5 && cells.get(5).equals("-") ? Strand.MINUS : Strand.PLUS;
        places.putIfAbsent(
            cells.get(3), new Place(cells.get(0), (int) start + 1, (int) end, strand));
      }
    }
    if (places.isEmpty()) {
      throw InputException.in(
          file, "found no line of BED with a contig, a start, an end and a name");
    }
    return places;
  }

  /** The whole number in a cell, or else -1. */
  private static long position(List<String> cells, int column) {
    try {
      return column < cells.size() ? TypedNumbers.whole(cells.get(column)) : -1;
    } catch (NumberFormatException text) {
      return -1;
    }
  }

  String locus() {
    return contig + ":" + start + "-" + end;
  }

  Place spanning(Place other) {
    return new Place(contig, Math.min(start, other.start), Math.max(end, other.end), strand);
  }
}
