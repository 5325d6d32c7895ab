package org.isopath.tools.splicereport.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.isopath.core.Parallel;
import org.isopath.tools.splicereport.internal.plot.PlotView;
import org.isopath.tools.splicereport.internal.table.Field;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.isopath.tools.splicereport.internal.table.PlotKey;
import org.junit.jupiter.api.Test;

/** What a page keeps of a study that is too large for it. */
class LimitsTest {
  private static final PageTable.Heading HEADING =
      new PageTable.Heading("t", "", "", "event", "a rule", List.of(Field.GENE), List.of());

  private final Random random = new Random(1);

  @Test
  void aTableKeepsItsBestRowsAndTheChosenGeneButCountsAll() {
    int rows = 2 * PageTable.MAX_ROWS + 10;

    PageTable table = table(rows);

    assertThat(table.total()).isEqualTo(rows);
    assertThat(table.changed()).isEqualTo(rows / 2);
    assertThat(table.rows()).hasSize(PageTable.MAX_ROWS + 1);
    assertThat(table.rows().get(PageTable.MAX_ROWS - 1).rank()).isEqualTo(PageTable.MAX_ROWS);
    assertThat(table.rows().get(PageTable.MAX_ROWS).gene()).isEqualTo("chosen");
  }

  @Test
  void plotsAndTablesFillTheirRoomAndNoMore() {
    int room = 500_000;
    List<PageTable> tables = List.of(table(30_000), table(30), table(40_000));
    Map<PlotKey, PlotView> views = new LinkedHashMap<>();
    tables.get(0).best(2000).forEach(row -> views.put(row.key(), view()));

    Payload payload = new Payload(tables, views, room, new Parallel(2));

    Stream<Block> blocks =
        tables.stream().map(payload::rowsOf).flatMap(rows -> Stream.of(rows.block(), rows.genes()));
    assertThat(Stream.concat(payload.views().stream(), blocks).mapToInt(Block::size).sum())
        .isBetween(room * 9 / 10, room);
    assertThat(payload.rowsOf(tables.get(1)).count()).isEqualTo(30);
    assertThat(payload.rowsOf(tables.get(0)).plotted()).isEqualTo(payload.viewCount());
    assertThat(payload.viewCount()).isBetween(100, 1999);
  }

  /** The worst row comes first, and is of the chosen gene. */
  private PageTable table(int rows) {
    PageTable table = new PageTable(HEADING, "chosen"::equals);
    for (int rank = rows; rank > 0; rank--) {
      List<String> cells = List.of(rank == rows ? "chosen" : noise(9));
      table.add(PlotKey.tested("e" + rank), cells, rank, 0, rank <= rows / 2);
    }
    return table.finish();
  }

  private PlotView view() {
    return new PlotView(
        "",
        "",
        "",
        "",
        "",
        noise(300),
        "",
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        0,
        List.of(),
        List.of(),
        null);
  }

  private String noise(int bytes) {
    byte[] noise = new byte[bytes];
    random.nextBytes(noise);
    return Base64.getEncoder().encodeToString(noise);
  }
}
