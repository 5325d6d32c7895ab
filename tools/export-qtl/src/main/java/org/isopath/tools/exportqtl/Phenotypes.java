package org.isopath.tools.exportqtl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.cohort.internal.input.SampleShares;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;

/** Chooses the isoforms that can be mapped, and makes phenotypes of them. */
final class Phenotypes {
  /** Why an isoform is left out. */
  private enum Loss {
    NO_PLACE("without a position"),
    MISSING("above --max-missing"),
    CONSTANT("that hardly vary"),
    MIRROR("that mirror the only other isoform of their module");

    private final String text;

    Loss(String text) {
      this.text = text;
    }
  }

  /**
   * Below this standard deviation of a share, ranks would magnify noise; LeafCutter uses it too.
   */
  private static final double MIN_SD = 0.005;

  /** A share must be above its lowest value in this part of the samples, or ranks say little. */
  private static final double MIN_VARYING = 0.1;

  private final Cohort cohort;
  private final Map<String, Place> places;
  private final double minFragments;
  private final double maxMissing;
  private final Map<Loss, Integer> losses = new ConcurrentSkipListMap<>();

  /** Takes {@code places} by the ids of modules or genes; they come before a module's own. */
  Phenotypes(Cohort cohort, Map<String, Place> places, double minFragments, double maxMissing) {
    this.cohort = cohort;
    this.places = places;
    this.minFragments = minFragments;
    this.maxMissing = maxMissing;
  }

  /** The phenotypes by position. Those of a group are adjacent, and all have the group's span. */
  List<Phenotype> make(Context context) {
    if (!places.isEmpty() && cohort.units().stream().allMatch(unit -> givenPlace(unit).isEmpty())) {
      throw new InputException(
          "--positions has none of the modules or genes: it has %s, and the counts have %s"
              .formatted(
                  Words.some(new TreeSet<>(places.keySet())),
                  Words.quoted(groupOf(cohort.units().get(0)))));
    }
    List<Phenotype> all =
        context
            .parallel()
            .map(context.log(), "phenotypes", cohort.units().size(), this::of)
            .stream()
            .flatMap(List::stream)
            .toList();
    String lost =
        losses.entrySet().stream()
            .map(loss -> Numbers.grouped(loss.getValue()) + " " + loss.getKey().text)
            .collect(Collectors.joining(", "));
    if (all.isEmpty()) {
      throw new InputException(
          "no phenotype is left, with the isoforms "
              + lost
              + (losses.containsKey(Loss.NO_PLACE) ? "; give --positions" : ""));
    }
    Map<List<String>, Place> spans = new HashMap<>();
    all.forEach(
        one ->
            spans.merge(List.of(one.group(), one.place().contig()), one.place(), Place::spanning));
    context
        .log()
        .note(
            "%s phenotypes in %s groups; isoforms left out: %s"
                .formatted(
                    Numbers.grouped(all.size()),
                    Numbers.grouped(spans.size()),
                    lost.isEmpty() ? "none" : lost));
    return all.stream()
        .map(
            one ->
                new Phenotype(
                    one.row(),
                    spans.getOrDefault(List.of(one.group(), one.place().contig()), one.place()),
                    one.values()))
        .sorted(
            Comparator.comparing((Phenotype one) -> one.place().contig())
                .thenComparingInt(one -> one.place().start())
                .thenComparingInt(one -> one.place().end())
                .thenComparing(Phenotype::group))
        .toList();
  }

  private List<Phenotype> of(int index) {
    Unit unit = cohort.units().get(index);
    Optional<Place> place = givenPlace(unit).or(() -> Place.of(unit));
    int isoforms = unit.isoformIds().size();
    List<Fragments> samples = isoforms < 2 ? List.of() : cohort.fragments(index);
    int[] covered =
        IntStream.range(0, samples.size())
            .filter(sample -> samples.get(sample).total() >= minFragments)
            .toArray();
    if (place.isEmpty()
        || covered.length == 0
        || samples.size() - covered.length > maxMissing * samples.size()) {
      losses.merge(
          place.isEmpty() ? Loss.NO_PLACE : isoforms < 2 ? Loss.CONSTANT : Loss.MISSING,
          isoforms,
          Integer::sum);
      return List.of();
    }
    double[][] shares = SampleShares.of(samples).shares();
    List<Phenotype> phenotypes = new ArrayList<>();
    for (int isoform = 0; isoform < isoforms; isoform++) {
      int column = isoform;
      double[] known =
          Arrays.stream(covered).mapToDouble(sample -> shares[sample][column]).toArray();
      if (!varies(known)) {
        losses.merge(Loss.CONSTANT, 1, Integer::sum);
      } else if (isoforms == 2 && !phenotypes.isEmpty()) {
        losses.merge(Loss.MIRROR, 1, Integer::sum);
      } else {
        // A sample without enough fragments gets the middle of the distribution.
        float[] values = new float[samples.size()];
        float[] normalised = Phenotype.normalised(known);
        IntStream.range(0, covered.length).forEach(i -> values[covered[i]] = normalised[i]);
        String name = unit.isoformIds().get(isoform);
        PhenotypeRow row =
            new PhenotypeRow(
                word(unit.id() + "|" + name),
                word(groupOf(unit)),
                unit.id(),
                name,
                unit.geneName(),
                place.get().locus());
        phenotypes.add(new Phenotype(row, place.get(), values));
      }
    }
    return phenotypes;
  }

  private Optional<Place> givenPlace(Unit unit) {
    return Optional.ofNullable(places.getOrDefault(unit.id(), places.get(groupOf(unit))));
  }

  private static String groupOf(Unit unit) {
    return unit.geneId().isEmpty() || unit.geneId().equals(Numbers.MISSING)
        ? unit.id()
        : unit.geneId();
  }

  private static boolean varies(double[] shares) {
    double lowest = StatUtils.min(shares);
    double highest = StatUtils.max(shares);
    long fewer =
        Math.min(
            Arrays.stream(shares).filter(share -> share > lowest).count(),
            Arrays.stream(shares).filter(share -> share < highest).count());
    return StatUtils.variance(shares) >= MIN_SD * MIN_SD && fewer >= MIN_VARYING * shares.length;
  }

  /** QTLtools splits its lines at any blank. */
  static String word(String name) {
    return name.replaceAll("\\s", "_");
  }
}
