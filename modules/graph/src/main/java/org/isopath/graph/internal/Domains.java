package org.isopath.graph.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;
import org.isopath.core.table.Delimited;
import org.isopath.core.table.TypedNumbers;
import org.isopath.graph.ContigNames;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;

/** The protein domains of a BED file, in the coordinates of the genome. */
public final class Domains {
  /**
   * One domain.
   *
   * @param blocks its exonic parts, in genomic order
   */
  public record Domain(String name, Strand strand, List<Interval> blocks) {
    public int start() {
      return blocks.get(0).start();
    }

    public int end() {
      return blocks.get(blocks.size() - 1).end();
    }
  }

  public static final Domains NONE = new Domains();

  private static final int BIN_SIZE = 1 << 16;
  private static final int NAME = 3;
  private static final int STRAND = 5;
  private static final int BLOCK_SIZES = 10;
  private static final int BLOCK_STARTS = 11;

  private record Bin(String contig, int number) {}

  private final Map<Bin, List<Domain>> bins = new HashMap<>();

  private Domains() {}

  /**
   * Reads BED with 4 to 12 or more columns. As in UCSC's tables, a column of numbers may come
   * first. The domains are kept under the names that {@code contigs} has for their contigs.
   */
  public static Domains read(Path file, List<String> contigs) {
    Domains domains = new Domains();
    ContigNames names = new ContigNames(contigs);
    Set<String> others = new TreeSet<>();
    try (LineReader lines = LineReader.open(file)) {
      while (lines.next()) {
        String line = lines.text().strip();
        if (line.isEmpty() || line.matches("(?i)\"?(#|track\\s|browser\\s|(bin\\W+)?chrom\\W).*")) {
          continue;
        }
        List<String> cells = Delimited.cells(line);
        boolean numbered =
            cells.size() > NAME + 1
                && cells.get(0).matches("\\d+")
                && cells.get(NAME).matches("\\d+")
                && !cells.get(1).matches("\\d+");
        List<String> bed = cells.subList(numbered ? 1 : 0, cells.size());
        Domain domain = parse(bed, lines);
        names
            .find(bed.get(0))
            .ifPresentOrElse(contig -> domains.add(contig, domain), () -> others.add(bed.get(0)));
      }
    }
    if (domains.bins.isEmpty()) {
      throw InputException.in(
          file,
          "no domain is on a contig of the graph: this file has %s, and the graph has %s; give domains in the coordinates of the genome"
              .formatted(others.isEmpty() ? "none" : Words.some(others), Words.some(contigs)));
    }
    return domains;
  }

  /**
   * The domains that reach into {@code stretch}, be it with an intron, and are not on the other
   * strand.
   */
  public List<Domain> around(String contig, Strand strand, Interval stretch) {
    Set<Domain> found = new LinkedHashSet<>();
    for (int bin = stretch.start() / BIN_SIZE; bin <= stretch.end() / BIN_SIZE; bin++) {
      for (Domain domain : bins.getOrDefault(new Bin(contig, bin), List.of())) {
        if (domain.start() <= stretch.end()
            && domain.end() >= stretch.start()
            && !domain.strand().opposes(strand)) {
          found.add(domain);
        }
      }
    }
    return List.copyOf(found);
  }

  private void add(String contig, Domain domain) {
    for (int bin = domain.start() / BIN_SIZE; bin <= domain.end() / BIN_SIZE; bin++) {
      Multimaps.put(bins, new Bin(contig, bin), domain);
    }
  }

  private static Domain parse(List<String> bed, LineReader lines) {
    try {
      int start = position(bed.get(1));
      List<Interval> blocks = new ArrayList<>();
      if (bed.size() > BLOCK_STARTS) {
        List<String> sizes = List.of(bed.get(BLOCK_SIZES).split(",", 0));
        List<String> offsets = List.of(bed.get(BLOCK_STARTS).split(",", 0));
        for (int i = 0; i < sizes.size(); i++) {
          int before = Math.addExact(start, position(offsets.get(i)));
          blocks.add(new Interval(before + 1, before + position(sizes.get(i))));
        }
      }
      if (blocks.isEmpty()) {
        blocks.add(new Interval(start + 1, position(bed.get(2))));
      }
      Strand strand =
          bed.size() > STRAND ? Strand.of((bed.get(STRAND) + ".").charAt(0)) : Strand.UNKNOWN;
      return new Domain(bed.get(NAME), strand, blocks);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
      throw lines.error(
          Words.quoted(lines.text())
              + " is not a line of BED with a contig, a start, a greater end and a name");
    }
  }

  private static int position(String cell) {
    return Math.toIntExact(TypedNumbers.whole(cell.strip()));
  }
}
