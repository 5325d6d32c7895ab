package org.isopath.counts.internal.junctions;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.Words;

/**
 * A table with a row for each junction and a column for each sample. A junction is named by an id
 * such as {@code chr1:201-300:+} (recount3, our own counts) or {@code chr1_201_300} (GTEx), by
 * LeafCutter's {@code chr1:200:301:clu_1_+}, or by columns of contig, start and end (FRASER).
 */
final class JunctionMatrix {
  private static final Pattern LEAFCUTTER_ID =
      Pattern.compile("(.+):(\\d+):(\\d+):clu_\\d+(?:_([-+?.]|NA))?(:\\w+)?");
  private static final Pattern ID = Pattern.compile("(.+)[:_](\\d+)[-:_](\\d+)(?:[:_]([-+?.*]))?");
  private static final Pattern CONTIG =
      Pattern.compile("#?(chr|chrom|chromosome|contig|seqnames?|seqid)");
  private static final Pattern START = Pattern.compile("(chrom_?|intron_)?start");
  private static final Pattern END = Pattern.compile("(chrom_?|intron_)?(end|stop)");

  /** The columns that describe a junction, in the tables of the programs above. */
  private static final Pattern DESCRIPTION =
      Pattern.compile(
          "|strand|width|length|(start|end)_?id|name|id|description|module_id|novel|annotated"
              + "|gene(s|_id|_name|_symbol)?|(left_|right_)?motif");

  private final JunctionCells cells;
  private final List<String> names;
  private final int idColumn;
  private final int contigColumn;
  private final int startColumn;
  private final int endColumn;
  private final int strandColumn;

  private JunctionMatrix(List<String> header, JunctionCells cells) {
    this.cells = cells;
    names = aligned(header, cells);
    boolean positions = hasPositionColumns(names);
    idColumn = positions ? -1 : isId(cells.text(0)) && !names.get(0).equals("module_id") ? 0 : 1;
    contigColumn = positions ? column(names, CONTIG) : -1;
    startColumn = positions ? column(names, START) : -1;
    endColumn = positions ? column(names, END) : -1;
    strandColumn = column(names, Pattern.compile("strand"));
  }

  static boolean isId(String text) {
    return LEAFCUTTER_ID.matcher(text).matches() || ID.matcher(text).matches();
  }

  static boolean hasPositionColumns(List<String> header) {
    return Stream.of(CONTIG, START, END).allMatch(name -> column(header, name) >= 0);
  }

  /** Whether the current line is the first row of a table with this {@code header}. */
  static boolean isRow(List<String> header, JunctionCells cells) {
    return cells.size() > 1
        && (hasPositionColumns(header) || isId(cells.text(0)) || isId(cells.text(1)));
  }

  /** Reads from the current line on. */
  static List<SampleJunctions> read(List<String> header, JunctionCells cells, IntronIndex introns) {
    JunctionMatrix matrix = new JunctionMatrix(header, cells);
    int[] columns = IntStream.range(0, matrix.names.size()).filter(matrix::isSample).toArray();
    if (columns.length == 0) {
      throw cells.error("the table has no column of a sample");
    }
    List<SampleJunctions> samples =
        Arrays.stream(columns)
            .mapToObj(column -> new SampleJunctions(matrix.names.get(column), cells.file()))
            .toList();
    Int2LongMap hashes = new Int2LongOpenHashMap();
    do {
      if (cells.size() != matrix.names.size()) {
        throw cells.error(
            "the row has %s cells and the header has %s".formatted(cells.size(), header.size()));
      }
      int intron = introns.add(matrix.intron(), IntronIndex.UNKNOWN_OVERHANG);
      // GTEx repeats a junction for each gene that it lies in, with the same counts.
      boolean repeated = hashes.containsKey(intron);
      long hash = 0;
      for (int i = 0; i < columns.length; i++) {
        int reads = cells.reads(columns[i]);
        hash = HashCommon.mix(hash + reads + 1);
        samples.get(i).add(intron, repeated ? 0 : reads);
      }
      if (hashes.put(intron, hash) != hash && repeated) {
        throw cells.error(
            "the junction " + introns.get(intron).id() + " has an earlier row with other counts");
      }
    } while (cells.next());
    return samples;
  }

  /** R and LeafCutter write no name above the row names. */
  private static List<String> aligned(List<String> header, JunctionCells cells) {
    return header.size() == cells.size() - 1
        ? Stream.concat(Stream.of(""), header.stream()).toList()
        : header;
  }

  private static int column(List<String> header, Pattern name) {
    return IntStream.range(0, header.size())
        .filter(column -> name.matcher(Words.normalised(header.get(column))).matches())
        .findFirst()
        .orElse(-1);
  }

  private boolean isSample(int column) {
    return column > idColumn
        && column != contigColumn
        && column != startColumn
        && column != endColumn
        && !DESCRIPTION.matcher(Words.normalised(names.get(column))).matches();
  }

  private Intron intron() {
    String strand = strandColumn < 0 ? "." : cells.text(strandColumn);
    if (idColumn < 0) {
      // Columns named as in BED count the start from 0.
      int shift = Words.normalised(names.get(startColumn)).startsWith("chrom") ? 1 : 0;
      return cells.intron(
          cells.text(contigColumn),
          (long) cells.whole(startColumn, "the start", 0) + shift,
          cells.whole(endColumn, "the end", 0),
          cells.strand(strand));
    }
    Matcher id = LEAFCUTTER_ID.matcher(cells.text(idColumn));
    boolean leafCutter = id.matches();
    if (!leafCutter && !id.usePattern(ID).reset().matches()) {
      throw cells.error(
          Words.quoted(cells.text(idColumn)) + " is not a junction like chr1:201-300:+");
    }
    // LeafCutter names the exon bases beside the intron. LeafCutter2, which adds a class, uses BED.
    int before = leafCutter ? 1 : 0;
    int behind = leafCutter && id.group(5) == null ? 1 : 0;
    return cells.intron(
        id.group(1),
        (long) cells.whole(id.group(2), "the start", 0, Integer.MAX_VALUE) + before,
        cells.whole(id.group(3), "the end", 0, Integer.MAX_VALUE) - behind,
        cells.strand(id.group(4) == null ? strand : id.group(4)));
  }
}
