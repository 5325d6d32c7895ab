package org.isopath.tools.countexonpaths;

import java.util.LinkedHashMap;
import java.util.Map;
import org.isopath.core.Words;
import org.isopath.core.io.MultiQcSection;
import org.isopath.core.io.Outputs;
import org.isopath.counts.Fate;
import org.isopath.counts.Library;
import org.isopath.counts.internal.Quality;

/** A library's summary for MultiQC. */
final class LibraryQc {
  private static final MultiQcSection FATES =
      new MultiQcSection(
          "fates",
          "Fragment fates",
          "What became of each fragment. Estimates rest on those that are counted.",
          "bargraph",
          Map.of("ylab", "Fragments"));

  private static final MultiQcSection LIBRARY =
      new MultiQcSection(
          "library",
          "Libraries",
          "The layout, the strandedness and the measures of quality that were found in the alignments.",
          "table",
          Map.of("format", "{:,.0f}"));

  private LibraryQc() {}

  static void write(Outputs outputs, Library library) {
    FATES.write(outputs, library.sample(), fates(library));
    LIBRARY.write(outputs, library.sample(), summary(library));
  }

  /** The last fate comes first, so that the bar of counted fragments starts at the axis. */
  private static Map<String, Long> fates(Library library) {
    Map<String, Long> fates = new LinkedHashMap<>();
    Fate[] all = Fate.values();
    for (int i = all.length - 1; i >= 0; i--) {
      fates.put(all[i].description(), library.count(all[i]));
    }
    return fates;
  }

  private static Map<String, Object> summary(Library library) {
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("Fragments", library.fragments());
    summary.put("Percent counted", 100.0 * library.count(Fate.COUNTED) / library.fragments());
    summary.put("Layout", Words.underscored(library.layout()));
    summary.put("Strandedness", Words.underscored(library.strandedness()));
    Quality quality = library.quality();
    putKnown(summary, "Percent spliced", 100 * quality.splicedShare());
    putKnown(summary, "Percent spliced, expected", 100 * quality.expectedSplicedShare());
    putKnown(summary, "Percent intronic", 100 * quality.intronicShare());
    putKnown(summary, "Percent duplicates", 100 * quality.duplicateShare());
    summary.put("Warnings", library.warnings().size());
    return summary;
  }

  private static void putKnown(Map<String, Object> summary, String name, double value) {
    if (!Double.isNaN(value)) {
      summary.put(name, value);
    }
  }
}
