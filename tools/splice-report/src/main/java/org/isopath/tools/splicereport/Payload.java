package org.isopath.tools.splicereport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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
   */
  record Rows(int count, int plotted, Block block) {}

  private final List<Block> views = new ArrayList<>();
  private final Map<Subject, Integer> viewIndex = new HashMap<>();
  private final Map<Listing, Rows> tables = new HashMap<>();

  /** Takes the best of the {@code allViews} and of each table that fit into {@code bytes}. */
  Payload(List<Listing> allListings, Map<Subject, View> allViews, int bytes) {
    int left = bytes - addViews(allViews, VIEW_SHARE * bytes);
    List<Listing> listings = new ArrayList<>(allListings);
    // Tests get twice the room of other tables, and what a small table leaves goes to the next.
    listings.sort(Comparator.comparingInt(listing -> listing.rows().size() / weight(listing)));
    int weights = listings.stream().mapToInt(Payload::weight).sum();
    for (Listing listing : listings) {
      Rows rows = fitted(listing, (int) ((long) left * weight(listing) / weights));
      tables.put(listing, rows);
      left -= rows.block().size();
      weights -= weight(listing);
    }
  }

  List<Block> views() {
    return views;
  }

  int viewCount() {
    return viewIndex.size();
  }

  boolean hasView(Subject subject) {
    return viewIndex.containsKey(subject);
  }

  Rows rowsOf(Listing listing) {
    return Objects.requireNonNull(tables.get(listing));
  }

  /** Adds the first views that fit, and returns their size. */
  private int addViews(Map<Subject, View> all, double room) {
    List<Map.Entry<Subject, View>> entries = List.copyOf(all.entrySet());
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

  private Rows fitted(Listing listing, int bytes) {
    int count = listing.rows().size();
    Rows rows = rows(listing, count);
    while (rows.block().size() > bytes && count > Listing.LEADING_ROWS) {
      count = Math.max(Listing.LEADING_ROWS, (int) (0.95 * count * bytes / rows.block().size()));
      rows = rows(listing, count);
    }
    return rows;
  }

  /** A line is 1 for a change, the index of the row's view, and its cells. */
  private Rows rows(Listing listing, int count) {
    List<Listing.Row> rows = listing.best(count);
    List<String> lines =
        rows.stream()
            .map(
                row ->
                    String.join(
                        "\t",
                        row.changed() ? "1" : "",
                        Objects.toString(viewIndex.get(row.subject()), ""),
                        row.line()))
            .toList();
    int plotted = (int) rows.stream().filter(row -> hasView(row.subject())).count();
    return new Rows(rows.size(), plotted, Block.of(lines));
  }

  private static int weight(Listing listing) {
    return listing.isTest() ? 2 : 1;
  }
}
