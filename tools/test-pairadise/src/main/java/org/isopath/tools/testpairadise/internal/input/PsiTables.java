package org.isopath.tools.testpairadise.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.cohort.internal.input.PooledFlags;
import org.isopath.cohort.internal.output.SampleChecks;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Progress;
import org.isopath.core.Words;
import org.isopath.core.sample.Contrast;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.counts.GroupCounts;
import org.isopath.counts.PsiRow;
import org.isopath.graph.internal.EventVersions;
import org.isopath.model.internal.library.EvidenceOption;

/** Reads the tables of estimate-psi. Rows find their sample by its name. */
final class PsiTables {
  private record Named(String id, boolean novel, String geneName) {}

  private final SampleSheet sheet;
  private final EvidenceOption.Kind evidence;
  private final Map<String, SampleCounts> samples = new LinkedHashMap<>();
  private final Map<String, Integer> eventNumbers = new HashMap<>();
  private final List<Named> events = new ArrayList<>();

  PsiTables(
      SampleSheet sheet,
      List<Path> files,
      EvidenceOption.Kind evidence,
      EventVersions versions,
      Log log) {
    this.sheet = sheet;
    this.evidence = evidence;
    sheet.samples().forEach(sample -> samples.put(sample.name(), new SampleCounts()));
    try (Progress progress = log.progress("reading", files.size())) {
      for (Path file : files) {
        PsiRow.readCounts(file, versions, row -> add(file, row));
        progress.advance(1);
      }
    }
    versions.warnIfOld(log);
  }

  /** Refuses a paired sample that lacks what the test needs, and warns of missing rows. */
  void check(List<Pairing> pairings, Log log) {
    List<String> incomplete = new ArrayList<>();
    for (int index :
        pairings.stream()
            .flatMapToInt(one -> Arrays.stream(one.indices(sheet)))
            .distinct()
            .sorted()
            .toArray()) {
      Sample sample = sheet.samples().get(index);
      SampleCounts counts = countsOf(index);
      if (counts.events() == 0) {
        throw sheet.error(sample, "has no rows in --psi; give its table, or remove its subject");
      }
      if (evidence == EvidenceOption.Kind.JUNCTIONS && !counts.hasJunctions()) {
        throw sheet.error(
            sample,
            "has no junction counts in --psi, which --evidence junctions needs; run estimate-psi again with its default model");
      }
      if (counts.events() < events.size()) {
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

  /** Shows {@code checks} the psi of every event in every sample of the sheet. */
  void showTo(SampleChecks checks) {
    List<SampleCounts> all = List.copyOf(samples.values());
    for (int event = 0; event < events.size(); event++) {
      GroupCounts counts = GroupCounts.empty(all.size());
      for (int k = 0; k < all.size(); k++) {
        all.get(k).copyTo(counts, k, event, evidence);
      }
      String id = events.get(event).id();
      checks.add(
          id.contains(";") ? id.substring(0, id.indexOf(';')) : id,
          id,
          counts::psi,
          k -> counts.inclusion()[k] + counts.skipping()[k]);
    }
  }

  PairedEvents paired(Pairing pairing, List<EffectiveCounts> controls) {
    List<SampleCounts> sides =
        Arrays.stream(pairing.indices(sheet)).mapToObj(this::countsOf).toList();
    return new Paired(
        this,
        pairing.contrast(),
        Hypothesis.ofPairs(pairing.contrast(), pairing.size()),
        sides,
        controls);
  }

  /** The events of one contrast, which are unpacked when they are asked for. */
  private record Paired(
      PsiTables tables,
      Contrast contrast,
      Hypothesis hypothesis,
      List<SampleCounts> sides,
      List<EffectiveCounts> controls)
      implements PairedEvents {
    @Override
    public int size() {
      return tables.events.size();
    }

    @Override
    public int pairs() {
      return sides.size() / 2;
    }

    @Override
    public PairedEvent get(int event) {
      return get(event, tables.evidence).orElseThrow();
    }

    @Override
    public Optional<PairedEvent> get(int event, EvidenceOption.Kind evidence) {
      if (evidence == EvidenceOption.Kind.JUNCTIONS
          && !sides.stream().allMatch(SampleCounts::hasJunctions)) {
        return Optional.empty();
      }
      GroupCounts reference = GroupCounts.empty(pairs());
      GroupCounts test = GroupCounts.empty(pairs());
      for (int k = 0; k < sides.size(); k++) {
        sides.get(k).copyTo(k % 2 == Pairs.REFERENCE ? reference : test, k / 2, event, evidence);
      }
      Named named = tables.events.get(event);
      return Optional.of(
          new PairedEvent(
              named.id(),
              "",
              named.novel(),
              named.geneName(),
              reference,
              test,
              k -> sides.get(k).reliability(event),
              PooledFlags.of(hypothesis, k -> sides.get(k).flags(event))));
    }
  }

  private void add(Path file, PsiRow.Counts row) {
    SampleCounts sample = samples.get(row.sample());
    if (sample == null) {
      throw error(
          file,
          row,
          "is missing from " + sheet.file() + "; add a row for it, or leave the file out of --psi");
    }
    for (double number : SampleCounts.numbers(row)) {
      if (number > Pairs.MAX_COUNT) {
        throw error(file, row, "has an impossibly large count or length; make the table again");
      }
    }
    int event = eventNumbers.computeIfAbsent(row.eventId(), id -> events.size());
    if (event == events.size()) {
      events.add(new Named(row.eventId(), row.novel(), row.geneName()));
    }
    if (!sample.add(event, row)) {
      throw error(file, row, "already has a row for this event; give each sample's table once");
    }
  }

  private SampleCounts countsOf(int sample) {
    return Objects.requireNonNull(samples.get(sheet.samples().get(sample).name()));
  }

  private static InputException error(Path file, PsiRow.Counts row, String problem) {
    return InputException.in(
        file,
        "event %s: sample %s %s"
            .formatted(Words.quoted(row.eventId()), Words.quoted(row.sample()), problem));
  }
}
