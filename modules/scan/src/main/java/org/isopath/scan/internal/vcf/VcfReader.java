package org.isopath.scan.internal.vcf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;
import org.isopath.graph.ContigNames;
import org.isopath.graph.Interval;
import org.isopath.scan.internal.index.SegmentIndex;
import org.jspecify.annotations.Nullable;

/**
 * Reads one sample's heterozygous SNPs in exons from a VCF. htsjdk would decode every genotype of a
 * record, and a cohort's VCF has thousands; this reads one, and none outside exons. For 40,000
 * records of 2,500 samples it takes 1.2 CPU seconds where htsjdk takes 6.5, in a run of 3.0.
 */
final class VcfReader {
  private static final int CHROM = 0;
  private static final int POS = 1;
  private static final int ID = 2;
  private static final int REF = 3;
  private static final int ALT = 4;
  private static final int FILTER = 6;
  private static final int INFO = 7;
  private static final int FORMAT = 8;
  private static final int FIRST_SAMPLE = 9;
  private static final Pattern DIPLOID = Pattern.compile("[/|]?(\\d{1,4})([/|])(\\d{1,4})");

  private static final Pattern ALTERNATE = Pattern.compile("[1-9]\\d{0,3}");
  private static final String DELETION = "<DEL";
  private static final Pattern END = Pattern.compile("(?:^|;)END=(\\d{1,9})");
  private static final Pattern SVLEN = Pattern.compile("(?:^|;)SVLEN=-?(\\d{1,9})");

  private final LineReader lines;
  private final SegmentIndex index;
  private final ContigNames contigs;
  private final Map<String, Optional<String>> matches = new LinkedHashMap<>();
  private final int column;
  private final String columnName;
  private final List<HeterozygousSnp> sites = new ArrayList<>();
  private final Map<String, List<Interval>> changedBases = new HashMap<>();

  /**
   * Reads the header.
   *
   * @param named the column that the user asked for, if any
   * @param sample the column to take otherwise, if there are several
   */
  VcfReader(
      LineReader lines,
      SegmentIndex index,
      ContigNames contigs,
      @Nullable String named,
      String sample) {
    this.lines = lines;
    this.index = index;
    this.contigs = contigs;
    List<String> samples = readSamples();
    columnName = named != null ? named : samples.size() == 1 ? samples.get(0) : sample;
    column = FIRST_SAMPLE + samples.indexOf(columnName);
    if (column < FIRST_SAMPLE) {
      throw InputException.in(
          lines.file(),
          "no sample %s among %s; name one of them with --vcf-sample"
              .formatted(Words.quoted(columnName), Words.some(samples)));
    }
  }

  String columnName() {
    return columnName;
  }

  /** The contigs of the records that were read, as the VCF names them. */
  Set<String> contigsSeen() {
    return matches.keySet();
  }

  /** By contig, the bases that the sample's other variants replace or delete. */
  Map<String, List<Interval>> changedBases() {
    return changedBases;
  }

  /** Reads all records, and returns the SNPs; each other record is given to {@code rejected}. */
  List<HeterozygousSnp> read(Consumer<VariantFate> rejected) {
    while (lines.next()) {
      if (lines.end() > lines.start() && lines.bytes()[lines.start()] != '#') {
        VariantFate fate = readRecord();
        if (fate != VariantFate.USABLE) {
          rejected.accept(fate);
        }
      }
    }
    return sites;
  }

  private List<String> readSamples() {
    while (lines.next()) {
      String line = lines.text().strip();
      if (line.startsWith("#CHROM")) {
        List<String> header = List.of(line.split("\t", -1));
        if (header.size() <= FIRST_SAMPLE) {
          throw lines.error("the VCF has no tab-separated sample column; give one with genotypes");
        }
        return header.subList(FIRST_SAMPLE, header.size());
      }
      if (!line.isEmpty() && !line.startsWith("#")) {
        break;
      }
    }
    throw InputException.in(
        lines.file(), "this is not a VCF: it has no #CHROM line before its records");
  }

  private VariantFate readRecord() {
    int position = position();
    String contig = matches.computeIfAbsent(cell(CHROM), contigs::find).orElse(null);
    if (contig == null) {
      return VariantFate.OTHER_CONTIG;
    }
    String reference = cell(REF).toUpperCase(Locale.ROOT);
    int end = Math.max(position + reference.length() - 1, endOfSymbolicDeletion(position));
    if (index.on(contig).firstIn(position, end) == SegmentIndex.NONE) {
      return VariantFate.OUTSIDE_EXONS;
    }
    if (!passes(cell(FILTER)) || !passes(field("FT"))) {
      return VariantFate.FILTERED;
    }
    String genotype = field("GT");
    VariantFate fate = readGenotype(genotype, contig, position, reference);
    if (fate != VariantFate.USABLE) {
      List<Interval> changed = changedBases.computeIfAbsent(contig, key -> new ArrayList<>());
      for (Matcher allele = ALTERNATE.matcher(genotype); allele.find(); ) {
        String alternate = alternate(Integer.parseInt(allele.group()));
        changed.addAll(
            alternate.startsWith(DELETION) && end > position
                ? List.of(new Interval(position + 1, end))
                : Allele.trimmed(position, reference, alternate).changedBases());
      }
    }
    return fate;
  }

  private VariantFate readGenotype(String text, String contig, int position, String reference) {
    Matcher genotype = DIPLOID.matcher(text);
    if (!genotype.matches()) {
      return VariantFate.NO_GENOTYPE;
    }
    int first = Integer.parseInt(genotype.group(1));
    int second = Integer.parseInt(genotype.group(3));
    if (first == second || Math.min(first, second) > 0) {
      return first == second ? VariantFate.HOMOZYGOUS : VariantFate.NO_REFERENCE_ALLELE;
    }
    Allele allele = Allele.trimmed(position, reference, alternate(Math.max(first, second)));
    if (!allele.isSnp()) {
      return VariantFate.NOT_SNP;
    }
    int segment = index.on(contig).firstIn(allele.position(), allele.position());
    if (segment == SegmentIndex.NONE) {
      return VariantFate.OUTSIDE_EXONS;
    }
    String id = cell(ID);
    Phase phase = Phase.of(this::field, genotype.group(2).equals("|"), first > 0);
    sites.add(
        new HeterozygousSnp(
            index.island(segment),
            allele.snp(),
            id.equals(".") ? "" : id,
            phase.set(),
            phase.alternateFirst()));
    return VariantFate.USABLE;
  }

  /** The last base that an allele {@code <DEL>} removes, by END or else SVLEN; 0 without one. */
  private int endOfSymbolicDeletion(int position) {
    if (!cell(ALT).contains(DELETION)) {
      return 0;
    }
    String info = cell(INFO);
    Matcher end = END.matcher(info);
    Matcher length = SVLEN.matcher(info);
    return end.find()
        ? Integer.parseInt(end.group(1))
        : length.find() ? position + Integer.parseInt(length.group(1)) : 0;
  }

  private static boolean passes(String filter) {
    return filter.equals("PASS") || filter.equals(".") || filter.isEmpty();
  }

  private int position() {
    String text = cell(POS);
    try {
      return Math.max(0, Integer.parseInt(text));
    } catch (NumberFormatException e) {
      throw lines.error(Words.quoted(text) + " is not a position; check the VCF");
    }
  }

  private String alternate(int allele) {
    String[] alternates = cell(ALT).split(",", -1);
    if (allele > alternates.length) {
      throw lines.error("the genotype has allele " + allele + ", which ALT lacks; check the VCF");
    }
    return alternates[allele - 1].toUpperCase(Locale.ROOT);
  }

  /** One of the sample's values; empty if it is left out or missing. */
  private String field(String key) {
    int at = List.of(cell(FORMAT).split(":", -1)).indexOf(key);
    String[] values = cell(column).split(":", -1);
    String value = at < 0 || at >= values.length ? "" : values[at].strip();
    return value.equals(".") ? "" : value;
  }

  private String cell(int wanted) {
    int start = lines.start();
    for (int skipped = 0; skipped < wanted; skipped++) {
      start = cellEnd(start) + 1;
      if (start > lines.end()) {
        throw lines.error(
            "the record has too few tab-separated columns; check that the VCF is whole");
      }
    }
    int end = cellEnd(start);
    // A spreadsheet puts quotes around a cell that has a comma.
    int quote =
        end - start > 1 && lines.bytes()[start] == '"' && lines.bytes()[end - 1] == '"' ? 1 : 0;
    return lines.text(start + quote, end - quote);
  }

  private int cellEnd(int start) {
    byte[] bytes = lines.bytes();
    int end = start;
    while (end < lines.end() && bytes[end] != '\t') {
      end++;
    }
    return end;
  }
}
