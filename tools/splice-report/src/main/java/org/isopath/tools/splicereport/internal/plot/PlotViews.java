package org.isopath.tools.splicereport.internal.plot;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    for (PlotData.SampleValues values : plot.sampleValues().values()) {
      values.psi().forEach((form, estimate) -> peaks.merge(form, estimate.psi(), Math::max));
    }
    plot.curves()
        .forEach(
            (form, curve) ->
                curve.forEach(point -> peaks.merge(form, point.estimate().psi(), Math::max)));
  }

  public PlotView view() {
    PlotKey key = plot.key();
    List<String> forms =
        mostTelling(
            plot.region()
                .filter(region -> !peaks.containsKey(PlotData.RETAINED))
                .map(Region::names)
                .orElseGet(this::namesInTables),
            MAX_PLOTTED_FORMS);
    // Of two forms one is enough, since the other has the rest.
    String first = plot.outlier().map(PlotView.Outlier::isoform).filter(forms::contains).orElse("");
    List<String> plotted =
        !first.isEmpty()
            ? List.of(first)
            : key.byForms() && forms.size() == 2 ? forms.subList(0, 1) : forms;
    return new PlotView(
        key.id(),
        key.snp(),
        study.catalog().geneOf(key.id()),
        study.catalog().site(key.id()).map(site -> site.gene().id()).orElse(""),
        study.catalog().typeOf(key.id()),
        sashimi(false),
        plot.sampleTracks().size() > plot.tracks().size() ? sashimi(true) : "",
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
                    new PlotView.Curve(form, points(plot.curves().getOrDefault(form, List.of()))))
            .toList(),
        points(plot.spliced()),
        plot.outlier().orElse(null));
  }

  /**
   * The one drawing for both the page and the command line; empty if the place is not known.
   *
   * @param singly whether to draw a track for each sample, where there are such, and not each group
   */
  public String sashimi(boolean singly) {
    List<Sashimi.GroupTrack> tracks =
        singly && !plot.sampleTracks().isEmpty() ? sampleTracks() : groupTracks();
    return plot.region()
        .map(
            region ->
                new Sashimi(region, study.catalog().typeOf(plot.key().id()), tracks)
                    .draw(
                        mostTelling(
                            region.names(),
                            region.hasGuessedExons() ? MAX_PLOTTED_FORMS : MAX_DRAWN_FORMS),
                        study.domains()))
        .orElse("");
  }

  private List<Sashimi.GroupTrack> sampleTracks() {
    return groups.stream()
        .flatMap(
            group ->
                new TreeMap<>(plot.sampleTracks())
                    .entrySet().stream()
                        .filter(track -> plot.groupOf(track.getKey()).equals(group.name()))
                        .map(
                            track ->
                                new Sashimi.GroupTrack(
                                    track.getKey(),
                                    group.colour(),
                                    track.getValue(),
                                    group.name())))
        .toList();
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
    List<String> forms = plot.region().orElseThrow().names();
    List<Map<String, Double>> counts =
        plot.sampleValues().entrySet().stream()
            .filter(entry -> entry.getKey().group().equals(group))
            .map(entry -> entry.getValue().unique())
            .filter(unique -> !unique.isEmpty())
            .toList();
    String size = plot.track(group).size();
    String place = ofAlleles ? ", on " + plot.key().snp() : "";
    if (forms.size() != 2 || counts.isEmpty()) {
      return size + place;
    }
    Function<String, String> total =
        form ->
            Rounding.countText(
                counts.stream().mapToDouble(unique -> unique.getOrDefault(form, 0.0)).sum());
    return "%s; %s fragments fit only %s, and %s only %s"
        .formatted(
            size + place,
            total.apply(forms.get(0)),
            forms.get(0),
            total.apply(forms.get(1)),
            forms.get(1));
  }

  private List<PlotView.Group> groups() {
    Set<String> used = new LinkedHashSet<>(plot.tracks().keySet());
    plot.sampleValues().keySet().forEach(name -> used.add(name.group()));
    plot.cells().forEach(cell -> used.add(sampleGroups.groupOf(cell.name())));
    if (!plot.key().sample().isEmpty()) {
      return Stream.of(
              group(plot.key().sample(), SampleGroups.colour(1)),
              group(PlotData.OTHERS, Sashimi.GREY))
          .filter(group -> used.contains(group.name()))
          .toList();
    }
    List<String> order = ofAlleles ? List.copyOf(used) : sampleGroups.groups();
    return IntStream.range(0, order.size())
        .filter(i -> used.contains(order.get(i)))
        .mapToObj(i -> group(order.get(i), SampleGroups.colour(i)))
        .toList();
  }

  private PlotView.Group group(String name, String colour) {
    return new PlotView.Group(name, colour, plot.tracks().containsKey(name));
  }

  private List<String> namesInTables() {
    return peaks.containsKey(Site.INCLUSION)
        ? List.of(Site.INCLUSION, Site.SKIPPING)
        : List.copyOf(peaks.keySet());
  }

  /**
   * Up to {@code count} of {@code forms}, in their order: that of an outlier, and those that reach
   * the highest ψ. Of a cluster it takes those that differ most between the groups, since its
   * commonest junctions are those that never change.
   */
  private List<String> mostTelling(List<String> forms, int count) {
    boolean isCluster = plot.region().filter(Region::hasGuessedExons).isPresent();
    String outlying = plot.outlier().map(PlotView.Outlier::isoform).orElse("");
    Map<String, Double> scores = new HashMap<>(peaks);
    if (isCluster && groups.size() > 1) {
      scores.replaceAll((form, peak) -> rangeOverGroups(form));
    }
    Set<String> kept =
        forms.stream()
            .sorted(
                Comparator.comparing((String form) -> !form.equals(outlying))
                    .thenComparingDouble(form -> -scores.getOrDefault(form, 0.0)))
            .limit(count)
            .collect(Collectors.toSet());
    return forms.stream().filter(kept::contains).toList();
  }

  private double rangeOverGroups(String form) {
    Map<String, DoubleSummaryStatistics> byGroup = new HashMap<>();
    plot.sampleValues()
        .forEach(
            (key, values) ->
                Optional.ofNullable(values.psi().get(form))
                    .ifPresent(
                        psi ->
                            byGroup
                                .computeIfAbsent(
                                    key.group(), group -> new DoubleSummaryStatistics())
                                .accept(psi.psi())));
    DoubleSummaryStatistics means =
        byGroup.values().stream()
            .mapToDouble(DoubleSummaryStatistics::getAverage)
            .summaryStatistics();
    return means.getMax() - means.getMin();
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
      PlotData.SampleKey name,
      PlotData.SampleValues values,
      List<String> plotted,
      List<String> forms) {
    return new PlotView.Sample(
        name.sample(),
        name.group(),
        ofAlleles ? name.sample() : sampleGroups.subjectOf(name.sample()),
        plotted.stream().map(form -> rounded(values.psi().get(form))).toList(),
        forms.stream()
            .map(form -> Optional.ofNullable(values.unique().get(form)))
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

  private static List<PlotView.TimePoint> points(List<PlotData.TimePoint> curve) {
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
