package org.isopath.tools.splicereport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a page keeps of a study that is too large for it. */
class LimitsTest {
  private static final Listing.Heading HEADING =
      new Listing.Heading("t", "", "event", "a rule", List.of(Field.GENE), List.of());

  private final Random random = new Random(1);

  @Test
  void aTableKeepsItsBestRowsAndTheChosenGeneButCountsAll() {
    int rows = 2 * Listing.MAX_ROWS + 10;

    Listing listing = listing(rows);

    assertThat(listing.total()).isEqualTo(rows);
    assertThat(listing.changed()).isEqualTo(rows / 2);
    assertThat(listing.rows()).hasSize(Listing.MAX_ROWS + 1);
    assertThat(listing.rows().get(Listing.MAX_ROWS - 1).rank()).isEqualTo(Listing.MAX_ROWS);
    assertThat(listing.rows().get(Listing.MAX_ROWS).gene()).isEqualTo("chosen");
  }

  @Test
  void plotsAndTablesFillTheirRoomAndNoMore() {
    int room = 500_000;
    List<Listing> listings = List.of(listing(30_000), listing(30), listing(40_000));
    Map<Subject, View> views = new LinkedHashMap<>();
    listings.get(0).best(2000).forEach(row -> views.put(row.subject(), view()));

    Payload payload = new Payload(listings, views, room);

    Stream<Block> tables = listings.stream().map(listing -> payload.rowsOf(listing).block());
    assertThat(Stream.concat(payload.views().stream(), tables).mapToInt(Block::size).sum())
        .isBetween(room * 9 / 10, room);
    assertThat(payload.rowsOf(listings.get(1)).count()).isEqualTo(30);
    assertThat(payload.rowsOf(listings.get(0)).plotted()).isEqualTo(payload.viewCount());
    assertThat(payload.viewCount()).isBetween(100, 1999);
  }

  /** The worst row comes first, and is of the chosen gene. */
  private Listing listing(int rows) {
    Listing listing = new Listing(HEADING, "chosen"::equals);
    for (int rank = rows; rank > 0; rank--) {
      Map<Field, String> cells = Map.of(Field.GENE, rank == rows ? "chosen" : noise(9));
      listing.add(Subject.tested("e" + rank), cells, rank, 0, rank <= rows / 2);
    }
    return listing.finish();
  }

  private View view() {
    return new View(
        "",
        "",
        "",
        "",
        noise(300),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        0,
        List.of(),
        List.of());
  }

  private String noise(int bytes) {
    byte[] noise = new byte[bytes];
    random.nextBytes(noise);
    return Base64.getEncoder().encodeToString(noise);
  }
}
