package org.isopath.counts.internal.junctions;

import java.util.List;
import org.isopath.core.Words;

/**
 * A file of one sample with a junction on each line: STAR's table, BED12 from regtools or TopHat,
 * or the BED6 of LeafCutter. Each line is taken by its number of cells.
 */
final class JunctionList {
  private static final int BED6_COLUMNS = 6;
  private static final int STAR_COLUMNS = 9;
  private static final int BED12_COLUMNS = 12;

  private final JunctionCells cells;
  private final IntronIndex introns;
  private final SampleJunctions sample;

  private JunctionList(JunctionCells cells, IntronIndex introns) {
    this.cells = cells;
    this.introns = introns;
    this.sample = new SampleJunctions("", cells.file());
  }

  /**
   * Whether the current line has a contig and a position, and so is no title and no table's row.
   */
  static boolean isRow(JunctionCells cells) {
    return cells.size() > 2
        && (cells.isNumber(1) || cells.isNumber(2))
        && !cells.text(0).matches("(?i)|junction.*|intron.*|name|id|chrom|module_id")
        && !JunctionMatrix.isId(cells.text(0))
        && !JunctionMatrix.isId(cells.text(1));
  }

  /**
   * Whether {@code line} is a title, or names the columns of BED or STAR's table and no samples.
   */
  static boolean isHeader(List<String> line) {
    return line.size() < 3
        || !JunctionMatrix.hasPositionColumns(line)
        || line.stream().map(Words::normalised).anyMatch(name -> name.matches("score|.*overhang"));
  }

  /** Reads from the current line on. */
  static SampleJunctions read(JunctionCells cells, IntronIndex introns) {
    JunctionList list = new JunctionList(cells, introns);
    do {
      if (cells.size() == STAR_COLUMNS) {
        list.addStar();
      } else if (cells.size() >= BED12_COLUMNS) {
        list.addBed12();
      } else if (cells.size() == BED6_COLUMNS) {
        list.addBed6();
      } else {
        throw cells.error("the line has " + cells.size() + " column(s), not 6, 9 or 12");
      }
    } while (cells.next());
    return list.sample;
  }

  /** STAR gives the intron's first and last base; only its uniquely mapped reads count. */
  private void addStar() {
    add(
        cells.whole(1, "the intron's start", 0),
        cells.whole(2, "the intron's end", 0),
        cells.text(3),
        cells.whole(6, "the number of reads", 0),
        cells.whole(8, "the overhang", 0));
  }

  /** The two blocks are the longest overhangs, and the score is the number of reads. */
  private void addBed12() {
    int start = cells.whole(1, "the start", 0);
    int end = cells.whole(2, "the end", 0);
    String[] sizes = cells.text(10).split(",", -1);
    if (sizes.length != 2 && !(sizes.length == 3 && sizes[2].isBlank())) {
      throw cells.error(
          "the block sizes " + Words.quoted(cells.text(10)) + " are not the two of a junction");
    }
    int before = cells.whole(sizes[0], "the first block's size", 1, end - start - 2);
    int after = cells.whole(sizes[1], "the second block's size", 1, end - start - before - 1);
    add(
        start + before + 1L,
        end - after,
        cells.text(5),
        cells.whole(4, "the score", 0),
        Math.min(before, after));
  }

  /** The interval is the intron, counted from 0. */
  private void addBed6() {
    add(
        cells.whole(1, "the start", 0) + 1L,
        cells.whole(2, "the end", 0),
        cells.text(5),
        cells.whole(4, "the score", 0),
        IntronIndex.UNKNOWN_OVERHANG);
  }

  private void add(long start, int end, String strand, int reads, int overhang) {
    sample.add(
        introns.add(cells.intron(cells.text(0), start, end, cells.strand(strand)), overhang),
        reads);
  }
}
