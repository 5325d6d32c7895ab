package org.isopath.tools.clusterjunctions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopath.core.Numbers;
import org.isopath.core.cli.Context;
import org.isopath.core.table.Cells;
import org.isopath.counts.internal.junctions.SampleJunctions;

/** Writes the counts, and the tables of clusters and introns. */
record ClusterTables(JunctionCohort cohort, List<Cluster> clusters, KnownIntrons known) {
  private static final String COUNTS = "counts.tsv.gz";

  void write(Context context) {
    List<ClusterRow> clusterRows =
        clusters.stream().map(cluster -> ClusterRow.of(cluster, known)).toList();
    List<IntronRow> intronRows = new ArrayList<>();
    for (int c = 0; c < clusters.size(); c++) {
      for (int i = 0; i < clusters.get(c).introns().size(); i++) {
        intronRows.add(IntronRow.of(clusters.get(c), i, clusterRows.get(c), known));
      }
    }
    ClusterRow.TABLE.write(context.outputs(), clusterRows);
    IntronRow.TABLE.write(context.outputs(), intronRows);
    int[] rows = new int[cohort.introns().size()];
    Arrays.fill(rows, -1);
    int[] places =
        clusters.stream().flatMapToInt(cluster -> Arrays.stream(cluster.places())).toArray();
    for (int row = 0; row < places.length; row++) {
      rows[places[row]] = row;
    }
    List<SampleJunctions.Cursor> columns =
        context.parallel().map(cohort.size(), sample -> column(sample, rows, places.length));
    context.outputs().get(COUNTS).write(out -> writeCounts(out, clusterRows, intronRows, columns));
  }

  /** A sample's reads, packed again in the order of the rows, and one more entry behind them. */
  private SampleJunctions.Cursor column(int sample, int[] rows, int rowCount) {
    double[] dense = new double[rowCount];
    cohort.forEach(
        sample,
        (place, reads) -> {
          if (rows[place] >= 0) {
            dense[rows[place]] += reads;
          }
        });
    SampleJunctions packed = new SampleJunctions("", cohort.file(sample));
    for (int row = 0; row < rowCount; row++) {
      packed.add(row, dense[row]);
    }
    packed.add(rowCount, 1);
    packed.trim();
    SampleJunctions.Cursor cursor = packed.cursor();
    cursor.next();
    return cursor;
  }

  private void writeCounts(
      OutputStream out,
      List<ClusterRow> clusterRows,
      List<IntronRow> intronRows,
      List<SampleJunctions.Cursor> columns)
      throws IOException {
    StringBuilder line = new StringBuilder("module_id\tisoform_id");
    cohort.names().forEach(name -> Cells.appendText(line.append('\t'), name));
    out.write(
        line.append(known.hasGraph() ? "\tgene_id\tgene_name\tnovel\n" : "\n")
            .toString()
            .getBytes(UTF_8));
    int row = 0;
    for (ClusterRow cluster : clusterRows) {
      for (int end = row + cluster.junctions(); row < end; row++) {
        line.setLength(0);
        Cells.appendText(
            Cells.appendText(line, cluster.moduleId()).append('\t'),
            intronRows.get(row).isoformId());
        for (SampleJunctions.Cursor column : columns) {
          boolean hasReads = column.intron() == row;
          Numbers.append(line.append('\t'), hasReads ? column.reads() : 0);
          if (hasReads) {
            column.next();
          }
        }
        if (known.hasGraph()) {
          Cells.appendText(
              Cells.appendText(line.append('\t'), cluster.geneId()).append('\t'),
              cluster.geneName());
          line.append('\t').append(intronRows.get(row).novel());
        }
        out.write(line.append('\n').toString().getBytes(UTF_8));
      }
    }
  }
}
