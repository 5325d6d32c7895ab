package org.isopath.counts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isopath.core.io.Format;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;

/**
 * The path counts of one sample by SNP and allele: the file {@code P.alleles.tsv.gz}. A fragment
 * counts for each SNP that it covers.
 *
 * @param islands the counts in each island that has any, by the island's index
 */
public record AlleleCounts(Stamp stamp, SortedMap<Integer, List<AlleleCount>> islands) {
  public static final String KIND = "alleles.tsv.gz";

  private static final Format FORMAT = new Format("isopath-alleles", 1, "count-exon-paths --vcf");
  private static final List<String> COLUMNS =
      List.of(
          "island",
          "position",
          "reference",
          "alternate",
          "strand",
          "left",
          "right",
          "reference_fragments",
          "alternate_fragments");

  /** Reads counts that were made with {@code graph}, and refuses any others. */
  public static AlleleCounts read(Path file, SpliceGraph graph) {
    try (StampedReader table = StampedReader.open(file, FORMAT, COLUMNS)) {
      table.stamp().requireGraph(file, graph.digest());
      SortedMap<Integer, List<AlleleCount>> islands = new TreeMap<>();
      IntArrayList segments = new IntArrayList();
      while (table.nextRow()) {
        Island island = graph.islands().get(table.index(graph.islands().size()));
        Snp snp =
            new Snp(
                table.index(Integer.MAX_VALUE), table.symbol(Snp.BASES), table.symbol(Snp.BASES));
        ExonPath path = PathsFile.readPath(table, island, segments);
        islands
            .computeIfAbsent(island.index(), index -> new ArrayList<>())
            .add(new AlleleCount(snp, path, table.amount(), table.amount()));
      }
      return new AlleleCounts(table.stamp(), islands);
    }
  }

  /** Reads whose counts {@code file} holds, and no more of it. */
  public static Stamp readStamp(Path file) {
    return StampedReader.readStamp(file, FORMAT, COLUMNS);
  }

  public void write(Output output) {
    output.write(
        out -> {
          StampedWriter table = new StampedWriter(out, FORMAT, stamp, COLUMNS);
          for (Map.Entry<Integer, List<AlleleCount>> island : islands.entrySet()) {
            for (AlleleCount count : island.getValue()) {
              append(table.cells().append(island.getKey()).append('\t'), count);
              table.endRow();
            }
          }
          table.finish();
        });
  }

  private static void append(TextBuffer row, AlleleCount count) {
    Snp snp = count.snp();
    row.append(snp.position()).append('\t');
    row.append(snp.reference()).append('\t').append(snp.alternate()).append('\t');
    PathsFile.appendPath(row, count.path()).append('\t').append(count.reference());
    row.append('\t').append(count.alternate());
  }
}
