package org.isopath.scan;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;
import org.isopath.graph.ContigNames;

/**
 * Reads the sites that must not tell alleles. A line whose third cell is a number is a BED
 * interval; any other gives a contig and a 1-based position, as VCF and lists of editing sites do.
 */
final class SiteMask {
  private static final Pattern LINE =
      Pattern.compile(
          "\\s*([^#\\s,;][^\\s,;]*)[\\s,;]+(\\d{1,10})(?:[\\s,;]+(\\d{1,10}))?(?:[\\s,;].*)?");

  private SiteMask() {}

  /** The numbers of the masked ones among {@code sites}. */
  static BitSet read(Path file, SiteIndex sites, ContigNames contigs) {
    BitSet masked = new BitSet();
    Map<String, Optional<String>> matches = new LinkedHashMap<>();
    boolean vcf = false;
    try (LineReader lines = LineReader.open(file)) {
      while (lines.next()) {
        String text = lines.text();
        Matcher line = LINE.matcher(text);
        vcf |= text.startsWith("##fileformat=VCF");
        if (line.matches()) {
          boolean bed = line.group(3) != null && !vcf;
          long first = Long.parseLong(line.group(2)) + (bed ? 1 : 0);
          long last = bed ? Long.parseLong(line.group(3)) : first;
          if (last < first) {
            throw lines.error("the interval is empty; a BED start is 0-based and below its end");
          }
          matches
              .computeIfAbsent(line.group(1), contigs::find)
              .map(sites::on)
              .ifPresent(
                  contig ->
                      masked.set(
                          sites.firstFrom(contig, first), sites.firstFrom(contig, last + 1)));
        } else if (!matches.isEmpty() && !text.isBlank() && !text.startsWith("#")) {
          throw lines.error(Words.quoted(text) + " does not start with a contig and a position");
        }
      }
    }
    requireMatch(file, matches);
    return masked;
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
