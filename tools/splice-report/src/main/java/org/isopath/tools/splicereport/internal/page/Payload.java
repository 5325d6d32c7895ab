package org.isopath.tools.splicereport.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.isopath.core.Parallel;
import org.isopath.stats.internal.Lists;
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

  /** The size of a large table is estimated from this many rows, so that it is packed only once. */
  private static final int SAMPLED_ROWS = 3000;

  private static final double MARGIN = 1.03;

  /**
   * The rows of a table that are in the page.
   *
   * @param plotted how many of them have plots
   * @param genes all tested genes, each as 1 if it has a change, its id and its name
   */
  record Rows(int count, int plotted, Block block, Block genes) {}

  /**
   * The room that all of a table would take.
   *
   * @param rowBytes that of its rows; for a large table, an estimate with a margin
   */
  private record Need(PageTable table, Block genes, double rowBytes) {
    double bytes() {
      return genes.size() + rowBytes;
    }
  }

  private final List<Block> views = new ArrayList<>();
  private final Map<PlotKey, Integer> viewIndex = new HashMap<>();
  private final Map<PageTable, Rows> rowsByTable = new HashMap<>();

  /** Takes the best of the {@code allViews} and of each table that fit into {@code bytes}. */
  Payload(
      List<PageTable> allTables, Map<PlotKey, PlotView> allViews, int bytes, Parallel parallel) {
    int left = bytes - addViews(allViews, VIEW_SHARE * bytes, parallel);
    List<Need> needs = new ArrayList<>(parallel.map(allTables, this::need));
    // Tests get twice the room of other tables, and what a small table leaves goes to the next.
    needs.sort(Comparator.comparingDouble(need -> need.bytes() / weight(need.table())));
    int weights = allTables.stream().mapToInt(Payload::weight).sum();
    int[] rooms = new int[needs.size()];
    for (int i = 0; i < rooms.length; i++) {
      Need need = needs.get(i);
      rooms[i] = (int) ((long) left * weight(need.table()) / weights);
      left -= (int) Math.min(rooms[i], need.bytes());
      weights -= weight(need.table());
    }
    List<Rows> rows = parallel.map(rooms.length, i -> fitted(needs.get(i), rooms[i]));
    for (int i = 0; i < rooms.length; i++) {
      rowsByTable.put(needs.get(i).table(), rows.get(i));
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
  private int addViews(Map<PlotKey, PlotView> all, double room, Parallel parallel) {
    List<Map.Entry<PlotKey, PlotView>> entries = List.copyOf(all.entrySet());
    IntFunction<List<Map.Entry<PlotKey, PlotView>>> part =
        index ->
            entries.subList(
                index * VIEWS_PER_BLOCK, Math.min(entries.size(), (index + 1) * VIEWS_PER_BLOCK));
    int bytes = 0;
    for (Block block :
        parallel.<Block>map(
            (entries.size() + VIEWS_PER_BLOCK - 1) / VIEWS_PER_BLOCK,
            index -> Block.packed(part.apply(index).stream().map(Map.Entry::getValue).toList()))) {
      if (bytes + block.size() > room) {
        break;
      }
      bytes += block.size();
      part.apply(views.size()).forEach(entry -> viewIndex.put(entry.getKey(), viewIndex.size()));
      views.add(block);
    }
    return bytes;
  }

  private Need need(PageTable table) {
    List<PageTable.Row> rows = table.rows();
    double bytes =
        rows.size() <= SAMPLED_ROWS
            ? Block.of(lines(rows)).size()
            : MARGIN
                * Block.packed(lines(Lists.evenlySpaced(rows, SAMPLED_ROWS))).size()
                * rows.size()
                / SAMPLED_ROWS;
    return new Need(table, genes(table), bytes);
  }

  private Rows fitted(Need need, int bytes) {
    int room = bytes - need.genes().size();
    int count = need.table().rows().size();
    if (room < (int) need.rowBytes()) {
      count = Math.max(PageTable.TOP_ROWS, (int) ((double) count * room / need.rowBytes()));
    }
    Rows rows = rows(need, count);
    while (rows.block().size() > room && count > PageTable.TOP_ROWS) {
      count = Math.max(PageTable.TOP_ROWS, (int) (0.95 * count * room / rows.block().size()));
      rows = rows(need, count);
    }
    return rows;
  }

  private Rows rows(Need need, int count) {
    List<PageTable.Row> rows = need.table().best(count);
    int plotted = (int) rows.stream().filter(row -> hasView(row.key())).count();
    return new Rows(rows.size(), plotted, Block.of(lines(rows)), need.genes());
  }

  /** A line is 1 for a change, the index of the row's view, and its cells. */
  private List<String> lines(List<PageTable.Row> rows) {
    return rows.stream()
        .map(
            row ->
                (row.changed() ? "1\t" : "\t")
                    + Objects.toString(viewIndex.get(row.key()), "")
                    + "\t"
                    + row.line())
        .toList();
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
