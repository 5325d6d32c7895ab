package org.isopath.tools.splicereport.internal.quality;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.quality.Measure;
import org.isopath.core.Parallel;
import org.isopath.core.Words;
import org.isopath.counts.Fate;
import org.isopath.counts.Library;
import org.isopath.model.FragmentCurves;
import org.isopath.model.FragmentModel;
import org.isopath.stats.internal.Lists;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.text.Prose;
import org.isopath.tools.splicereport.internal.text.Rounding;

/** What the library summaries and the fragment models say of each sample, in the cohort's order. */
public record Quality(
    List<Summary> libraries,
    List<Curves> curves,
    @JsonIgnore Map<String, Map<Measure, Double>> measures) {
  /** The most samples in a plot or in the table of libraries. */
  static final int MAX_SHOWN = 500;

  /**
   * One library.
   *
   * @param fates its fragments of each {@link Fate} that it has, by the fate's description
   */
  public record Summary(
      String name,
      String group,
      long fragments,
      long counted,
      String layout,
      String strandedness,
      int minOverhang,
      Map<String, Long> fates,
      List<String> warnings) {}

  /**
   * One fragment model.
   *
   * @param longReads whether all its reads are long, so that the curves mean nothing
   * @param assumed whether its lengths are a default
   */
  record Curves(
      String name,
      String group,
      boolean longReads,
      boolean assumed,
      FragmentCurves.Curve lengths,
      FragmentCurves.Curve starts) {}

  /** One {@link Measure} in each sample. */
  public record MeasurePlot(String label, String definition, List<Point> points) {}

  /** A sample's value, also as {@code text}. */
  record Point(String name, String group, double value, String text) {}

  public static Quality read(Study study, Parallel parallel) {
    SampleGroups sampleGroups = study.sampleGroups();
    return new Quality(
        parallel.map(libraryFiles(study), file -> summary(Library.read(file), sampleGroups)),
        parallel.map(
            study.models().samples().stream().sorted(sampleGroups.order()).toList(),
            sample -> curves(study.models().of(sample), sampleGroups)),
        study.models().samples().stream()
            .collect(
                Collectors.toMap(
                    sample -> sample, sample -> Measure.of(study.models().of(sample)))));
  }

  /** As much of this as the page shows. */
  public Quality shown() {
    return new Quality(
        Lists.evenlySpaced(libraries, MAX_SHOWN), Lists.evenlySpaced(curves, MAX_SHOWN), measures);
  }

  /** A plot for each measure that any of the samples has. */
  public List<MeasurePlot> measurePlots() {
    return knownMeasures().stream()
        .map(
            measure ->
                new MeasurePlot(
                    Prose.capitalised(measure.label()),
                    Prose.capitalised(measure.definition()),
                    curves.stream()
                        .flatMap(
                            sample ->
                                value(sample.name(), measure)
                                    .map(
                                        value ->
                                            new Point(
                                                sample.name(),
                                                sample.group(),
                                                Rounding.share(value),
                                                measure.format(value)))
                                    .stream())
                        .toList()))
        .filter(plot -> !plot.points().isEmpty())
        .toList();
  }

  /** Those that any sample has. The share of long reads is left out where there are none. */
  List<Measure> knownMeasures() {
    return Arrays.stream(Measure.values())
        .filter(
            measure ->
                measures.keySet().stream()
                    .flatMap(sample -> value(sample, measure).stream())
                    .anyMatch(value -> measure != Measure.LONG_READS || value > 0))
        .toList();
  }

  Optional<Double> value(String sample, Measure measure) {
    return Optional.ofNullable(measures.getOrDefault(sample, Map.of()).get(measure))
        .filter(Double::isFinite);
  }

  private static List<Path> libraryFiles(Study study) {
    return study.files().of(FileKind.LIBRARY).stream()
        .sorted(Comparator.comparing(ResultFile::sample, study.sampleGroups().order()))
        .map(ResultFile::path)
        .toList();
  }

  private static Summary summary(Library library, SampleGroups sampleGroups) {
    Map<String, Long> fates = new LinkedHashMap<>();
    Arrays.stream(Fate.values())
        .filter(fate -> fate != Fate.COUNTED && library.count(fate) > 0)
        .forEach(fate -> fates.put(fate.description(), library.count(fate)));
    return new Summary(
        library.sample(),
        sampleGroups.groupOf(library.sample()),
        library.fragments(),
        library.count(Fate.COUNTED),
        library.longReads().share() == 1 ? "long reads" : Words.underscored(library.layout()),
        Words.underscored(library.strandedness()),
        library.reads().minOverhang(),
        fates,
        library.warnings());
  }

  private static Curves curves(FragmentModel model, SampleGroups sampleGroups) {
    return new Curves(
        model.sample(),
        sampleGroups.groupOf(model.sample()),
        model.longReads().share() == 1,
        model.longReads().share() < 1
            && model.summary().lengthSource() == FragmentModel.LengthSource.DEFAULT,
        rounded(FragmentCurves.lengths(model)),
        rounded(FragmentCurves.starts(model)));
  }

  private static FragmentCurves.Curve rounded(FragmentCurves.Curve curve) {
    return new FragmentCurves.Curve(
        curve.x(), Arrays.stream(curve.y()).map(Rounding::share).toArray());
  }
}
