package org.isopath.tools.splicereport;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.graph.Site;
import org.jspecify.annotations.Nullable;

/** Chooses and orders what the page shows of a {@link Detail}. */
final class Viewer {
  private static final int MAX_DRAWN_FORMS = 30;
  private static final int MAX_PLOTTED_FORMS = Cohort.COLOURS.size();
  private static final double[] NONE = {};

  private final Detail detail;
  private final Study study;
  private final Cohort cohort;
  private final boolean ofAlleles;
  private final List<View.Group> groups;

  /** The highest ψ of each form in any sample or at any time. */
  private final Map<String, Double> peaks = new LinkedHashMap<>();

  Viewer(Detail detail, Study study) {
    this.detail = detail;
    this.study = study;
    this.cohort = study.cohort();
    this.ofAlleles = !detail.subject().snp().isEmpty();
    this.groups = groups();
    for (Detail.Reading reading : detail.readings().values()) {
      reading.psi().forEach((form, estimate) -> peaks.merge(form, estimate.psi(), Math::max));
    }
    detail
        .curves()
        .forEach(
            (form, curve) ->
                curve.forEach(moment -> peaks.merge(form, moment.estimate().psi(), Math::max)));
  }

  View view() {
    Subject subject = detail.subject();
    List<String> forms =
        commonest(
            detail.region().map(region -> region.site().names()).orElseGet(this::namesInTables),
            MAX_PLOTTED_FORMS);
    // A test's row is about the first of two forms, and the second has what that leaves.
    List<String> plotted = subject.byForms() && forms.size() == 2 ? forms.subList(0, 1) : forms;
    return new View(
        subject.id(),
        subject.snp(),
        study.catalog().geneOf(subject.id()),
        study.catalog().typeOf(subject.id()),
        sashimi(),
        groups,
        detail.region().map(this::junctions).orElse(List.of()),
        plotted,
        forms,
        samples(plotted, forms),
        cells(),
        detail.allCells(),
        forms.stream()
            .filter(detail.curves()::containsKey)
            .map(
                form ->
                    new View.Curve(form, moments(detail.curves().getOrDefault(form, List.of()))))
            .toList(),
        moments(detail.spliced()));
  }

  /** The one drawing for both the page and the command line; empty without a graph. */
  String sashimi() {
    return detail
        .region()
        .map(
            region ->
                new Sashimi(region, study.catalog().typeOf(region.site().id()), bands())
                    .draw(commonest(region.site().names(), MAX_DRAWN_FORMS)))
        .orElse("");
  }

  private List<Sashimi.Band> bands() {
    return groups.stream()
        .filter(View.Group::hasTrack)
        .map(
            group ->
                new Sashimi.Band(
                    group.name(), group.colour(), detail.track(group.name()), remark(group.name())))
        .toList();
  }

  /** The counts of two forms, since that of a retained intron or an exon's body has no arc. */
  private String remark(String group) {
    List<String> forms = detail.region().orElseThrow().site().names();
    List<Map<String, Double>> counts =
        detail.readings().entrySet().stream()
            .filter(entry -> entry.getKey().group().equals(group))
            .map(entry -> entry.getValue().unique())
            .filter(unique -> !unique.isEmpty())
            .toList();
    String place = ofAlleles ? ", on " + detail.subject().snp() : "";
    if (forms.size() != 2 || counts.isEmpty()) {
      return place;
    }
    Function<String, String> total =
        form ->
            Rounding.countText(
                counts.stream().mapToDouble(unique -> unique.getOrDefault(form, 0.0)).sum());
    return "%s; %s fragments fit only %s, and %s only %s"
        .formatted(
            place,
            total.apply(forms.get(0)),
            forms.get(0),
            total.apply(forms.get(1)),
            forms.get(1));
  }

  private List<View.Group> groups() {
    Set<String> used = new LinkedHashSet<>(detail.tracks().keySet());
    detail.readings().keySet().forEach(reader -> used.add(reader.group()));
    detail.cells().forEach(cell -> used.add(cohort.groupOf(cell.name())));
    List<String> order = ofAlleles ? List.copyOf(used) : cohort.groups();
    return IntStream.range(0, order.size())
        .filter(i -> used.contains(order.get(i)))
        .mapToObj(
            i ->
                new View.Group(
                    order.get(i), Cohort.colour(i), detail.tracks().containsKey(order.get(i))))
        .toList();
  }

  private List<String> namesInTables() {
    return peaks.containsKey(Site.INCLUSION)
        ? List.of(Site.INCLUSION, Site.SKIPPING)
        : List.copyOf(peaks.keySet());
  }

  /** Up to {@code count} of {@code forms}, in their order: those that reach the highest ψ. */
  private List<String> commonest(List<String> forms, int count) {
    Set<String> kept =
        forms.stream()
            .sorted(Comparator.comparingDouble(form -> -peaks.getOrDefault(form, 0.0)))
            .limit(count)
            .collect(Collectors.toSet());
    return forms.stream().filter(kept::contains).toList();
  }

  private List<View.Junction> junctions(Region region) {
    List<Track> tracks = bands().stream().map(Sashimi.Band::track).toList();
    return IntStream.range(0, tracks.isEmpty() ? 0 : region.arcs().size())
        .mapToObj(
            arc ->
                new View.Junction(
                    region.nameOf(region.arcs().get(arc)),
                    tracks.stream().map(track -> Rounding.countText(track.counted()[arc])).toList(),
                    tracks.stream()
                        .map(track -> Rounding.countText(track.spanning()[arc]))
                        .toList()))
        .toList();
  }

  private List<View.Sample> samples(List<String> plotted, List<String> forms) {
    return detail.readings().entrySet().stream()
        .filter(entry -> !(entry.getValue().psi().isEmpty() && entry.getValue().unique().isEmpty()))
        .sorted(Comparator.comparing(entry -> entry.getKey().sample(), cohort.order()))
        .map(entry -> sample(entry.getKey(), entry.getValue(), plotted, forms))
        .toList();
  }

  private View.Sample sample(
      Detail.Reader reader, Detail.Reading reading, List<String> plotted, List<String> forms) {
    return new View.Sample(
        reader.sample(),
        reader.group(),
        ofAlleles ? reader.sample() : cohort.subjectOf(reader.sample()),
        plotted.stream().map(form -> rounded(reading.psi().get(form))).toList(),
        forms.stream()
            .map(form -> Optional.ofNullable(reading.unique().get(form)))
            .map(count -> count.map(Rounding::countText).orElse(""))
            .toList());
  }

  private List<View.Cell> cells() {
    return detail.cells().stream()
        .sorted(
            Comparator.<Detail.Cell>comparingDouble(cell -> cell.posterior().psi())
                .thenComparing(Detail.Cell::name))
        .map(
            cell ->
                new View.Cell(
                    cell.name(),
                    cohort.groupOf(cell.name()),
                    Rounding.count(cell.fragments()),
                    rounded(cell.posterior()),
                    rounded(cell.prior())))
        .toList();
  }

  private static List<View.Moment> moments(List<Detail.Moment> curve) {
    return curve.stream()
        .sorted(Comparator.comparingDouble(Detail.Moment::time))
        .map(
            moment -> new View.Moment(moment.time(), rounded(moment.estimate()), moment.observed()))
        .toList();
  }

  private static double[] rounded(@Nullable Estimate estimate) {
    return estimate == null ? NONE : estimate.rounded();
  }
}
