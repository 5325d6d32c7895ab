package org.isopath.tools.splicereport.internal.plot;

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
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.sashimi.Region;
import org.isopath.tools.splicereport.internal.sashimi.Sashimi;
import org.isopath.tools.splicereport.internal.sashimi.Track;
import org.isopath.tools.splicereport.internal.table.PlotKey;
import org.isopath.tools.splicereport.internal.text.Rounding;
import org.jspecify.annotations.Nullable;

/** Chooses and orders what the page shows of a {@link PlotData}. */
public final class PlotViews {
  private static final int MAX_DRAWN_FORMS = 30;
  private static final int MAX_PLOTTED_FORMS = SampleGroups.COLOURS.size();
  private static final double[] NONE = {};

  private final PlotData plot;
  private final Study study;
  private final SampleGroups sampleGroups;
  private final boolean ofAlleles;
  private final List<PlotView.Group> groups;

  /** The highest ψ of each form in any sample or at any time. */
  private final Map<String, Double> peaks = new LinkedHashMap<>();

  public PlotViews(PlotData plot, Study study) {
    this.plot = plot;
    this.study = study;
    this.sampleGroups = study.sampleGroups();
    this.ofAlleles = !plot.key().snp().isEmpty();
    this.groups = groups();
    for (PlotData.SampleValues valuesOf : plot.sampleValues().values()) {
      valuesOf.psi().forEach((form, estimate) -> peaks.merge(form, estimate.psi(), Math::max));
    }
    plot.curves()
        .forEach(
            (form, curve) ->
                curve.forEach(point -> peaks.merge(form, point.estimate().psi(), Math::max)));
  }

  public PlotView view() {
    PlotKey key = plot.key();
    List<String> forms =
        commonest(
            plot.region().map(region -> region.site().names()).orElseGet(this::namesInTables),
            MAX_PLOTTED_FORMS);
    // A test's row is about the first of two forms, and the second has what that leaves.
    List<String> plotted = key.byForms() && forms.size() == 2 ? forms.subList(0, 1) : forms;
    return new PlotView(
        key.id(),
        key.snp(),
        study.catalog().geneOf(key.id()),
        study.catalog().typeOf(key.id()),
        sashimi(),
        groups,
        plot.region().map(this::junctions).orElse(List.of()),
        plotted,
        forms,
        samples(plotted, forms),
        cells(),
        plot.allCells(),
        forms.stream()
            .filter(plot.curves()::containsKey)
            .map(
                form ->
                    new PlotView.Curve(form, moments(plot.curves().getOrDefault(form, List.of()))))
            .toList(),
        moments(plot.spliced()));
  }

  /** The one drawing for both the page and the command line; empty without a graph. */
  public String sashimi() {
    return plot.region()
        .map(
            region ->
                new Sashimi(region, study.catalog().typeOf(region.site().id()), groupTracks())
                    .draw(commonest(region.site().names(), MAX_DRAWN_FORMS)))
        .orElse("");
  }

  private List<Sashimi.GroupTrack> groupTracks() {
    return groups.stream()
        .filter(PlotView.Group::hasTrack)
        .map(
            group ->
                new Sashimi.GroupTrack(
                    group.name(), group.colour(), plot.track(group.name()), remark(group.name())))
        .toList();
  }

  /** The counts of two forms, since that of a retained intron or an exon's body has no arc. */
  private String remark(String group) {
    List<String> forms = plot.region().orElseThrow().site().names();
    List<Map<String, Double>> counts =
        plot.sampleValues().entrySet().stream()
            .filter(entry -> entry.getKey().group().equals(group))
            .map(entry -> entry.getValue().unique())
            .filter(unique -> !unique.isEmpty())
            .toList();
    String place = ofAlleles ? ", on " + plot.key().snp() : "";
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

  private List<PlotView.Group> groups() {
    Set<String> used = new LinkedHashSet<>(plot.tracks().keySet());
    plot.sampleValues().keySet().forEach(reader -> used.add(reader.group()));
    plot.cells().forEach(cell -> used.add(sampleGroups.groupOf(cell.name())));
    List<String> order = ofAlleles ? List.copyOf(used) : sampleGroups.groups();
    return IntStream.range(0, order.size())
        .filter(i -> used.contains(order.get(i)))
        .mapToObj(
            i ->
                new PlotView.Group(
                    order.get(i), SampleGroups.colour(i), plot.tracks().containsKey(order.get(i))))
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

  private List<PlotView.Junction> junctions(Region region) {
    List<Track> tracks = groupTracks().stream().map(Sashimi.GroupTrack::track).toList();
    return IntStream.range(0, tracks.isEmpty() ? 0 : region.arcs().size())
        .mapToObj(
            arc ->
                new PlotView.Junction(
                    region.nameOf(region.arcs().get(arc)),
                    tracks.stream().map(track -> Rounding.countText(track.counted()[arc])).toList(),
                    tracks.stream()
                        .map(track -> Rounding.countText(track.spanning()[arc]))
                        .toList()))
        .toList();
  }

  private List<PlotView.Sample> samples(List<String> plotted, List<String> forms) {
    return plot.sampleValues().entrySet().stream()
        .filter(entry -> !(entry.getValue().psi().isEmpty() && entry.getValue().unique().isEmpty()))
        .sorted(Comparator.comparing(entry -> entry.getKey().sample(), sampleGroups.order()))
        .map(entry -> sample(entry.getKey(), entry.getValue(), plotted, forms))
        .toList();
  }

  private PlotView.Sample sample(
      PlotData.SampleKey reader,
      PlotData.SampleValues valuesOf,
      List<String> plotted,
      List<String> forms) {
    return new PlotView.Sample(
        reader.sample(),
        reader.group(),
        ofAlleles ? reader.sample() : sampleGroups.subjectOf(reader.sample()),
        plotted.stream().map(form -> rounded(valuesOf.psi().get(form))).toList(),
        forms.stream()
            .map(form -> Optional.ofNullable(valuesOf.unique().get(form)))
            .map(count -> count.map(Rounding::countText).orElse(""))
            .toList());
  }

  private List<PlotView.Cell> cells() {
    return plot.cells().stream()
        .sorted(
            Comparator.<PlotData.Cell>comparingDouble(cell -> cell.posterior().psi())
                .thenComparing(PlotData.Cell::name))
        .map(
            cell ->
                new PlotView.Cell(
                    cell.name(),
                    sampleGroups.groupOf(cell.name()),
                    Rounding.count(cell.fragments()),
                    rounded(cell.posterior()),
                    rounded(cell.prior())))
        .toList();
  }

  private static List<PlotView.TimePoint> moments(List<PlotData.TimePoint> curve) {
    return curve.stream()
        .sorted(Comparator.comparingDouble(PlotData.TimePoint::time))
        .map(
            point ->
                new PlotView.TimePoint(point.time(), rounded(point.estimate()), point.observed()))
        .toList();
  }

  private static double[] rounded(@Nullable Estimate estimate) {
    return estimate == null ? NONE : estimate.rounded();
  }
}
