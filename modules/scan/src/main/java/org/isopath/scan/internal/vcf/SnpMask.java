package org.isopath.scan.internal.vcf;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;
import org.isopath.core.table.Delimited;
import org.isopath.core.table.TypedNumbers;
import org.isopath.graph.ContigNames;

/**
 * Reads the sites that must not tell alleles. A line whose third cell is a number is a BED
 * interval; any other gives a contig and a 1-based position, as VCF and lists of editing sites do.
 */
final class SnpMask {
  /** A position in any spelling, also one that is refused; not a share such as 0.25. */
  private static final Pattern POSITION =
      Pattern.compile("\\d+|[1-9]\\d{0,2}([.,' ]\\d{3}){1,3}|[\\d.,]+[eE]\\+\\d+|\\d+\\.0");

  private SnpMask() {}

  /** The numbers of the masked ones among {@code sites}. */
  static BitSet read(Path file, SnpIndex sites, ContigNames contigs) {
    BitSet masked = new BitSet();
    Map<String, Optional<String>> matches = new LinkedHashMap<>();
    boolean vcf = false;
    try (LineReader lines = LineReader.open(file)) {
      while (lines.next()) {
        String text = firstCells(lines);
        vcf |= text.startsWith("##fileformat=VCF");
        List<String> cells = text.startsWith("#") ? List.of("") : Delimited.cells(text);
        if (cells.stream().allMatch(String::isEmpty)
            || (matches.isEmpty() && isTitle(cells, contigs))) {
          continue;
        }
        boolean bed =
            !vcf
                && isPosition(cells, 2)
                && (!cells.get(2).endsWith(".0") || cells.get(1).endsWith(".0"));
        long first = position(cells, 1, lines) + (bed ? 1 : 0);
        long last = bed ? position(cells, 2, lines) : first;
        if (last < first) {
          throw lines.error("the interval is empty; a BED start is 0-based and below its end");
        }
        matches
            .computeIfAbsent(cells.get(0), contigs::find)
            .ifPresent(contig -> sites.mark(contig, first, last, masked));
      }
    }
    requireMatch(file, matches);
    return masked;
  }

  /** A VCF may have thousands of columns, and only three matter. */
  private static String firstCells(LineReader lines) {
    int end = lines.start();
    for (int tabs = 0; end < lines.end() && tabs < 3; end++) {
      tabs += lines.bytes()[end] == '\t' ? 1 : 0;
    }
    return lines.text(lines.start(), end);
  }

  private static boolean isTitle(List<String> cells, ContigNames contigs) {
    return !isPosition(cells, 1) && contigs.find(cells.get(0)).isEmpty();
  }

  private static boolean isPosition(List<String> cells, int column) {
    return column < cells.size() && POSITION.matcher(cells.get(column)).matches();
  }

  private static long position(List<String> cells, int column, LineReader lines) {
    if (!isPosition(cells, column)) {
      throw lines.error(
          Words.quoted(lines.text()) + " does not start with a contig and a position");
    }
    try {
      return Math.min(Integer.MAX_VALUE, TypedNumbers.whole(cells.get(column)));
    } catch (NumberFormatException e) {
      throw lines.error("the position " + Words.quoted(cells.get(column)) + " " + e.getMessage());
    }
  }

  private static void requireMatch(Path file, Map<String, Optional<String>> matches) {
    if (matches.isEmpty()) {
      throw InputException.in(
          file, "no line starts with a contig and a position; give a BED file or a VCF");
    }
    if (matches.values().stream().allMatch(Optional::isEmpty)) {
      throw InputException.in(
          file,
          "the graph has none of the mask's contigs, "
              + Words.some(matches.keySet())
              + "; give a mask of the same genome");
    }
  }
}
