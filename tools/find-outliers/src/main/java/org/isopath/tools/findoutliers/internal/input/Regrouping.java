package org.isopath.tools.findoutliers.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.stats.Vectors;
import org.isopath.tools.findoutliers.internal.fit.Counts;

/**
 * Sorts new samples' counts into the modules of a reference. Their junctions were clustered apart
 * from the cohort's, so a junction is found by its place, and one that the reference lacks joins
 * the modules with which it shares a splice site.
 */
public final class Regrouping {
  /** With less than this share of its fragments in known isoforms, the input does not fit. */
  private static final double LEAST_KNOWN = 0.2;

  /** Cluster-junctions drops junctions with fewer reads than this, unless told otherwise. */
  private static final double USUAL_MIN_READS = 5;

  /** One isoform of the input. */
  private record Row(ModuleCounts module, int isoform) {
    String id() {
      return module.unit().isoformIds().get(isoform);
    }

    double amount(int sample) {
      Counts counts = module.isoforms().get(isoform);
      return counts.shares()[sample] * counts.fragments()[sample];
    }

    double total() {
      return IntStream.range(0, module.samples()).mapToDouble(this::amount).sum();
    }
  }

  private final int samples;
  private final Map<String, ModuleCounts> byId = new HashMap<>();
  private final Map<Intron, Row> byIntron = new HashMap<>();
  private final Map<String, List<Row>> unknownBySite = new HashMap<>();
  private final Set<Intron> knownIntrons = new HashSet<>();

  public Regrouping(Reference reference, List<ModuleCounts> input, Log log) {
    samples = input.get(0).samples();
    Set<List<String>> knownNames = new HashSet<>();
    for (Reference.Entry entry : reference.modules()) {
      for (String isoform : entry.unit().isoformIds()) {
        knownNames.add(List.of(entry.unit().id(), isoform));
        Intron.named(isoform).ifPresent(knownIntrons::add);
      }
    }
    double known = 0;
    double all = 0;
    for (ModuleCounts module : input) {
      byId.put(module.unit().id(), module);
      for (Row row : rows(module)) {
        Optional<Intron> intron = Intron.named(row.id());
        intron.ifPresent(place -> index(place, row));
        double amount = row.total();
        boolean isKnown =
            knownNames.contains(List.of(module.unit().id(), row.id()))
                || intron.filter(knownIntrons::contains).isPresent();
        known += isKnown ? amount : 0;
        all += amount;
      }
    }
    if (!(known > LEAST_KNOWN * all)) {
      throw mismatch(reference, input.get(0).unit(), known / all);
    }
    log.note(
        Numbers.percent(known / all) + " of the fragments are of isoforms that the reference has");
  }

  /** Whether the input lacks the rare and the lone junctions that any real sample has. */
  public boolean looksFiltered() {
    return byIntron.values().stream().noneMatch(row -> row.module().isoforms().size() == 1)
        || byIntron.values().stream().allMatch(row -> row.total() >= USUAL_MIN_READS);
  }

  /** Whether the input has no row for a junction that is common in the reference's cohort. */
  public boolean lacksCommonJunction(Reference.Entry entry) {
    List<String> ids = entry.unit().isoformIds();
    return IntStream.range(0, ids.size())
        .filter(f -> entry.models().get(f).isCommon())
        .anyMatch(
            f ->
                Intron.named(ids.get(f))
                    .filter(intron -> !byIntron.containsKey(intron))
                    .isPresent());
  }

  /** The counts in a module of the reference: of its own isoforms, and then of any new ones. */
  public ModuleCounts countsIn(Unit known) {
    ModuleCounts same = byId.get(known.id());
    if (same != null && same.unit().site().isPresent()) {
      return same;
    }
    Map<String, Row> own = new LinkedHashMap<>();
    (same == null ? List.<Row>of() : rows(same)).forEach(row -> own.put(row.id(), row));
    List<String> ids = new ArrayList<>(known.isoformIds());
    List<Optional<Row>> rows = new ArrayList<>();
    for (String id : ids) {
      rows.add(Optional.ofNullable(own.get(id)).or(() -> Intron.named(id).map(byIntron::get)));
    }
    Stream<Row> unplaced =
        own.values().stream()
            .filter(
                row ->
                    !known.isoformIds().contains(row.id())
                        && Intron.named(row.id()).filter(knownIntrons::contains).isEmpty());
    Set<String> novel = new HashSet<>();
    for (Row row : Stream.concat(unplaced, unknownNeighbours(known)).toList()) {
      if (novel.add(row.id())) {
        ids.add(row.id());
        rows.add(Optional.of(row));
      }
    }
    Unit unit =
        new Unit(known.id(), known.geneId(), known.geneName(), ids, novel, Optional.empty());
    return new ModuleCounts(unit, counts(rows), Collections.nCopies(samples, Set.of()));
  }

  private void index(Intron intron, Row row) {
    if (byIntron.putIfAbsent(intron, row) == null && !knownIntrons.contains(intron)) {
      for (String site : List.of(intron.startSite(), intron.endSite())) {
        unknownBySite.computeIfAbsent(site, key -> new ArrayList<>()).add(row);
      }
    }
  }

  private Stream<Row> unknownNeighbours(Unit known) {
    return known.isoformIds().stream()
        .flatMap(id -> Intron.named(id).stream())
        .flatMap(intron -> Stream.of(intron.startSite(), intron.endSite()))
        .flatMap(site -> unknownBySite.getOrDefault(site, List.of()).stream());
  }

  private List<Counts> counts(List<Optional<Row>> rows) {
    double[] totals = new double[samples];
    double[][] shares = new double[rows.size()][samples];
    for (int i = 0; i < samples; i++) {
      int sample = i;
      double[] amounts =
          rows.stream()
              .mapToDouble(row -> row.map(one -> one.amount(sample)).orElse(0.0))
              .toArray();
      totals[i] = Vectors.sum(amounts);
      for (int f = 0; f < amounts.length && totals[i] > 0; f++) {
        shares[f][i] = amounts[f] / totals[i];
      }
    }
    return Stream.of(shares).map(own -> new Counts(own, totals)).toList();
  }

  private InputException mismatch(Reference reference, Unit example, double known) {
    Unit stored = reference.modules().get(0).unit();
    String cause =
        isShifted()
            ? "their junctions lie one or two bases from those of the reference, so the two count coordinates differently"
            : "the reference was made with another annotation or assembly";
    return InputException.in(
        reference.file(),
        "only %s of the new fragments are of isoforms of this reference, which has %s of %s where the input has %s of %s: %s; make both in the same way"
            .formatted(
                Numbers.percent(known > 0 ? known : 0),
                Words.quoted(stored.isoformIds().get(0)),
                Words.quoted(stored.id()),
                Words.quoted(example.isoformIds().get(0)),
                Words.quoted(example.id()),
                cause));
  }

  private boolean isShifted() {
    long near = byIntron.keySet().stream().filter(this::isNearKnown).count();
    return near > LEAST_KNOWN * byIntron.size();
  }

  private boolean isNearKnown(Intron intron) {
    for (int left = -2; left <= 2; left++) {
      for (int right = -2; right <= 2; right++) {
        if (knownIntrons.contains(
            new Intron(intron.contig(), intron.start() + left, intron.end() + right))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Row> rows(ModuleCounts module) {
    return IntStream.range(0, module.isoforms().size()).mapToObj(f -> new Row(module, f)).toList();
  }
}
