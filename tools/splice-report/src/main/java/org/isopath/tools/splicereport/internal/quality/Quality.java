package org.isopath.tools.splicereport.internal.quality;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.Parallel;
import org.isopath.core.Words;
import org.isopath.counts.Fate;
import org.isopath.counts.Library;
import org.isopath.model.FragmentCurves;
import org.isopath.model.FragmentModel;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.text.Lists;
import org.isopath.tools.splicereport.internal.text.Rounding;

/** What the library summaries and the fragment models say of each sample, in the cohort's order. */
public record Quality(List<Summary> libraries, List<Curves> curves) {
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
      Map<String, Long> fates,
      List<String> warnings) {}

  /**
   * One fragment model.
   *
   * @param assumed whether its lengths are a default
   */
  record Curves(
      String name,
      String group,
      boolean assumed,
      FragmentCurves.Curve lengths,
      FragmentCurves.Curve starts) {}

  public static Quality read(Study study, Parallel parallel) {
    SampleGroups sampleGroups = study.sampleGroups();
    return new Quality(
        parallel.map(libraryFiles(study), file -> summary(Library.read(file), sampleGroups)),
        parallel.map(
            study.models().samples().stream().sorted(sampleGroups.order()).toList(),
            sample -> curves(study.models().of(sample), sampleGroups)));
  }

  /** As much of this as the page shows. */
  public Quality shown() {
    return new Quality(
        Lists.evenlySpaced(libraries, MAX_SHOWN), Lists.evenlySpaced(curves, MAX_SHOWN));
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
        Words.underscored(library.layout()),
        Words.underscored(library.strandedness()),
        fates,
        library.warnings());
  }

  private static Curves curves(FragmentModel model, SampleGroups sampleGroups) {
    return new Curves(
        model.sample(),
        sampleGroups.groupOf(model.sample()),
        model.summary().lengthSource() == FragmentModel.LengthSource.DEFAULT,
        rounded(FragmentCurves.lengths(model)),
        rounded(FragmentCurves.starts(model)));
  }

  private static FragmentCurves.Curve rounded(FragmentCurves.Curve curve) {
    return new FragmentCurves.Curve(
        curve.x(), Arrays.stream(curve.y()).map(Rounding::share).toArray());
  }
}
