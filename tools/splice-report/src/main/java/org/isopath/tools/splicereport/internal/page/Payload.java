package org.isopath.tools.splicereport.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.isopath.tools.splicereport.internal.plot.PlotView;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.isopath.tools.splicereport.internal.table.PlotKey;

/**
 * The plots and tables that fit into the page. Each is a block of its own, which the browser
 * unpacks when it is first shown, so the size of a study does not slow the first screen.
 */
final class Payload {
  /** Plots are packed together in this number, since they have much in common. */
  static final int VIEWS_PER_BLOCK = 25;

  /** The most of the room that plots may take. */
  private static final double VIEW_SHARE = 4.0 / 9;

  /**
   * The rows of a table that are in the page.
   *
   * @param plotted how many of them have plots
   * @param genes all tested genes, each as 1 if it has a change, its id and its name
   */
  record Rows(int count, int plotted, Block block, Block genes) {
    int size() {
      return block.size() + genes.size();
    }
  }

  private final List<Block> views = new ArrayList<>();
  private final Map<PlotKey, Integer> viewIndex = new HashMap<>();
  private final Map<PageTable, Rows> rowsByTable = new HashMap<>();

  /** Takes the best of the {@code allViews} and of each table that fit into {@code bytes}. */
  Payload(List<PageTable> allTables, Map<PlotKey, PlotView> allViews, int bytes) {
    int left = bytes - addViews(allViews, VIEW_SHARE * bytes);
    List<PageTable> tables = new ArrayList<>(allTables);
    // Tests get twice the room of other tables, and what a small table leaves goes to the next.
    tables.sort(Comparator.comparingInt(table -> table.rows().size() / weight(table)));
    int weights = tables.stream().mapToInt(Payload::weight).sum();
    for (PageTable table : tables) {
      Rows rows = fitted(table, (int) ((long) left * weight(table) / weights));
      rowsByTable.put(table, rows);
      left -= rows.size();
      weights -= weight(table);
    }
  }

  List<Block> views() {
    return views;
  }

  int viewCount() {
    return viewIndex.size();
  }

  boolean hasView(PlotKey key) {
    return viewIndex.containsKey(key);
  }

  /** The index of the view of each whole gene, by the gene's id. */
  Map<String, Integer> geneViews() {
    Map<String, Integer> genes = new TreeMap<>();
    viewIndex.forEach(
        (key, index) -> {
          if (!key.byForms()) {
            genes.put(key.id(), index);
          }
        });
    return genes;
  }

  Rows rowsOf(PageTable table) {
    return Objects.requireNonNull(rowsByTable.get(table));
  }

  /** Adds the first views that fit, and returns their size. */
  private int addViews(Map<PlotKey, PlotView> all, double room) {
    List<Map.Entry<PlotKey, PlotView>> entries = List.copyOf(all.entrySet());
    int bytes = 0;
    for (int from = 0; from < entries.size(); from += VIEWS_PER_BLOCK) {
      var part = entries.subList(from, Math.min(entries.size(), from + VIEWS_PER_BLOCK));
      Block block = Block.packed(part.stream().map(Map.Entry::getValue).toList());
      if (bytes + block.size() > room) {
        break;
      }
      bytes += block.size();
      views.add(block);
      part.forEach(entry -> viewIndex.put(entry.getKey(), viewIndex.size()));
    }
    return bytes;
  }

  private Rows fitted(PageTable table, int bytes) {
    int count = table.rows().size();
    Block genes = genes(table);
    int room = bytes - genes.size();
    Rows rows = rows(table, count, genes);
    while (rows.block().size() > room && count > PageTable.TOP_ROWS) {
      count = Math.max(PageTable.TOP_ROWS, (int) (0.95 * count * room / rows.block().size()));
      rows = rows(table, count, genes);
    }
    return rows;
  }

  /** A line is 1 for a change, the index of the row's view, and its cells. */
  private Rows rows(PageTable table, int count, Block genes) {
    List<PageTable.Row> rows = table.best(count);
    List<String> lines =
        rows.stream()
            .map(
                row ->
                    String.join(
                        "\t",
                        row.changed() ? "1" : "",
                        Objects.toString(viewIndex.get(row.key()), ""),
                        row.line()))
            .toList();
    int plotted = (int) rows.stream().filter(row -> hasView(row.key())).count();
    return new Rows(rows.size(), plotted, Block.of(lines), genes);
  }

  /**
   * The lists are whole, however many rows the page has, since a partial background would mislead.
   */
  private static Block genes(PageTable table) {
    return Block.of(
        table.summary().genes().entrySet().stream()
            .filter(gene -> table.heading().isComplete())
            .map(
                gene ->
                    String.join(
                        "\t", gene.getValue() ? "1" : "", gene.getKey().id(), gene.getKey().name()))
            .toList());
  }

  private static int weight(PageTable table) {
    return table.isTest() ? 2 : 1;
  }
}
