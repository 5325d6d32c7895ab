package org.isopath.tools.testpairadise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Progress;
import org.isopath.core.Words;
import org.isopath.core.sample.Contrast;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.counts.PsiRow;
import org.isopath.graph.internal.EventVersions;

/** Reads the tables of estimate-psi into pairs. Rows find their sample by its name. */
final class PsiTables {
  /** A place that a sample's counts go to. */
  private record Seat(int pairing, boolean test, int pair) {}

  /** A sample's places, and the events that it has had a row for. */
  private record Reader(List<Seat> seats, BitSet seen) {}

  private final SampleSheet sheet;
  private final List<Pairing> pairings;
  private final Map<String, Reader> samples = new HashMap<>();
  private final Map<String, Integer> eventNumbers = new HashMap<>();
  private final List<Comparison> comparisons;

  private PsiTables(SampleSheet sheet, List<Pairing> pairings) {
    this.sheet = sheet;
    this.pairings = pairings;
    comparisons =
        pairings.stream()
            .map(pairing -> new Comparison(pairing.contrast(), new ArrayList<>()))
            .toList();
    sheet
        .samples()
        .forEach(sample -> samples.put(sample.name(), new Reader(new ArrayList<>(), new BitSet())));
    for (int number = 0; number < pairings.size(); number++) {
      Pairing pairing = pairings.get(number);
      for (int pair = 0; pair < pairing.size(); pair++) {
        readerOf(pairing.reference().get(pair)).seats().add(new Seat(number, false, pair));
        readerOf(pairing.test().get(pair)).seats().add(new Seat(number, true, pair));
      }
    }
  }

  /** One comparison for each contrast. */
  static List<Comparison> read(
      SampleSheet sheet,
      List<Contrast> contrasts,
      List<Path> files,
      EventVersions versions,
      Log log) {
    PsiTables tables =
        new PsiTables(
            sheet, contrasts.stream().map(contrast -> Pairing.of(sheet, contrast)).toList());
    try (Progress progress = log.progress("reading", files.size())) {
      for (Path file : files) {
        PsiRow.readCounts(file, versions, row -> tables.add(file, row));
        progress.advance(1);
      }
    }
    versions.warnIfOld(log);
    tables.checkSamples(log);
    return tables.comparisons;
  }

  private void add(Path file, PsiRow.Counts row) {
    Reader reader = samples.get(row.sample());
    if (reader == null) {
      throw error(
          file,
          row,
          "is missing from " + sheet.file() + "; add a row for it, or leave the file out of --psi");
    }
    int event = eventNumbers.computeIfAbsent(row.eventId(), id -> addEvent(id, row.novel()));
    if (reader.seen().get(event)) {
      throw error(file, row, "already has a row for this event; give each sample's table once");
    }
    if (Math.max(row.inclusionCount(), row.skippingCount()) > Pairs.MAX_COUNT
        || row.inclusionLength() > Pairs.MAX_COUNT
        || row.skippingLength() > Pairs.MAX_COUNT) {
      throw error(file, row, "has an impossibly large count or length; make the table again");
    }
    reader.seen().set(event);
    for (Seat seat : reader.seats()) {
      PairedEvent paired = comparisons.get(seat.pairing()).events().get(event);
      (seat.test() ? paired.test() : paired.reference())
          .set(
              seat.pair(),
              row.inclusionCount(),
              row.skippingCount(),
              row.inclusionLength(),
              row.skippingLength());
    }
  }

  private int addEvent(String id, boolean novel) {
    for (int number = 0; number < pairings.size(); number++) {
      comparisons
          .get(number)
          .events()
          .add(PairedEvent.empty(id, "", novel, pairings.get(number).size()));
    }
    return eventNumbers.size();
  }

  private void checkSamples(Log log) {
    List<String> incomplete = new ArrayList<>();
    for (Sample sample : sheet.samples()) {
      Reader reader = readerOf(sample);
      if (reader.seats().isEmpty()) {
        continue;
      }
      if (reader.seen().isEmpty()) {
        throw sheet.error(sample, "has no rows in --psi; give its table, or remove its subject");
      }
      if (reader.seen().cardinality() < eventNumbers.size()) {
        incomplete.add(sample.name());
      }
    }
    if (!incomplete.isEmpty()) {
      log.warn(
          "some events have no row for "
              + Words.some(incomplete)
              + " and count as without reads there; check that all tables were made with one graph");
    }
  }

  private Reader readerOf(Sample sample) {
    return Objects.requireNonNull(samples.get(sample.name()));
  }

  private static InputException error(Path file, PsiRow.Counts row, String problem) {
    return InputException.in(
        file,
        "event %s: sample %s %s"
            .formatted(Words.quoted(row.eventId()), Words.quoted(row.sample()), problem));
  }
}
