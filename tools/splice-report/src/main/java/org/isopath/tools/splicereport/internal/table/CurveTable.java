package org.isopath.tools.splicereport.internal.table;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.cohort.internal.rows.DiceRow;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.core.Numbers;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.text.Rounding;

/** A table of the genes of P.dice.tsv, for where their tests were not given. */
public final class CurveTable {
  private static final PageTable.Heading HEADING =
      PageTable.Heading.of(
          ResultTable.TIME_CURVES,
          "isoform",
          List.of(Field.GENE, Field.TRANSCRIPT, Field.MAX_DELTA),
          List.of());

  private record Transcript(String geneId, String geneName, String id) {}

  private CurveTable() {}

  /** One table for each file, with the transcripts whose share moves most at the top. */
  public static List<PageTable> read(Study study) {
    return study.files().of(ResultTable.TIME_CURVES).stream()
        .map(file -> read(file, study))
        .toList();
  }

  private static PageTable read(ResultFile file, Study study) {
    Map<Transcript, DoubleSummaryStatistics> shares = new HashMap<>();
    file.forEach(
        DiceRow.TABLE,
        row -> {
          if (Double.isFinite(row.psi())) {
            Transcript transcript =
                new Transcript(row.geneId(), row.geneName(), row.transcriptId());
            shares
                .computeIfAbsent(transcript, key -> new DoubleSummaryStatistics())
                .accept(row.psi());
          }
        });
    PageTable table = new PageTable(HEADING, study.catalog()::isChosen);
    shares.forEach(
        (transcript, psi) -> {
          double range = Rounding.share(psi.getMax() - psi.getMin());
          List<String> cells =
              List.of(transcript.geneName(), transcript.id(), Numbers.format(range));
          table.add(PlotKey.gene(transcript.geneId()), cells, -range, 0, false);
        });
    return table.finish();
  }
}
