package org.isopath.tools.splicereport.internal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.cohort.internal.quality.GroupDifferences;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.ResultFiles;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.isopath.tools.splicereport.internal.text.Prose;

/** What a reader should know before trusting the results, in plain words. */
public final class Warnings {
  /** A sample has few fragments below this share of the median sample's, or below this number. */
  private static final double FEW_SHARE = 0.25;

  private static final int FEW_FRAGMENTS = 1000;
  private static final int MAX_OF_LIBRARIES = 5;

  private final List<String> lines = new ArrayList<>();

  private Warnings() {}

  /**
   * Takes the {@code cells} of the tables of brie-fit, if there are any, and the warnings of {@link
   * SwapCheck}.
   */
  public static List<String> of(
      Study study, Quality quality, List<PageTable> tables, Set<String> cells, List<String> swaps) {
    Warnings warnings = new Warnings();
    List<Quality.Summary> libraries = quality.libraries();
    warnings.ofDepth(libraries);
    warnings.ofMix(libraries, Quality.Summary::strandedness, "strandedness");
    warnings.ofMix(libraries, Quality.Summary::layout, "layout");
    swaps.forEach(warnings::addLogged);
    GroupDifferences.warnings(
            study.sampleGroups().compared(quality.measures().keySet()), quality.measures())
        .forEach(warnings::addLogged);
    warnings.ofReplicates(study.sampleGroups());
    warnings.ofSheet(study, cells);
    warnings.ofFiles(study.files(), tables);
    tables.forEach(warnings::ofTable);
    warnings.addAbout(
        study.models().samples().stream()
            .filter(sample -> study.models().of(sample).measures().threePrimeTag())
            .sorted(),
        "The library of %s is of 3′ tags: nearly all fragments lie near the 3′ end of a transcript, so splicing further upstream cannot be measured.");
    warnings.ofLengths(quality.curves());
    warnings.ofLibraries(libraries);
    return warnings.lines;
  }

  private void ofDepth(List<Quality.Summary> libraries) {
    long[] counted = libraries.stream().mapToLong(Quality.Summary::counted).sorted().toArray();
    long median = counted.length == 0 ? 0 : counted[counted.length / 2];
    long least = Math.max(FEW_FRAGMENTS, Math.round(FEW_SHARE * median));
    addAbout(
        libraries.stream().filter(library -> library.counted() < least).map(Quality.Summary::name),
        "Few usable fragments in %s: under "
            + Numbers.grouped(least)
            + ", where the median sample has "
            + Numbers.grouped(median)
            + ". Estimates from so few are uncertain.");
  }

  private void ofMix(
      List<Quality.Summary> libraries, Function<Quality.Summary, String> property, String name) {
    Map<String, List<String>> samples =
        libraries.stream()
            .collect(
                Collectors.groupingBy(
                    property,
                    TreeMap::new,
                    Collectors.mapping(Quality.Summary::name, Collectors.toList())));
    if (samples.size() > 1) {
      lines.add(
          "The samples conflict in %s: %s. A difference between them may come from the protocol."
              .formatted(
                  name,
                  samples.entrySet().stream()
                      .map(kind -> kind.getKey() + " in " + Words.some(kind.getValue()))
                      .collect(Collectors.joining("; "))));
    }
  }

  private void ofReplicates(SampleGroups sampleGroups) {
    if (sampleGroups.hasConditions()) {
      addAbout(
          sampleGroups.sizes().entrySet().stream()
              .filter(group -> group.getValue() == 1)
              .map(Map.Entry::getKey),
          "No replicates in %s. With one sample, a change cannot be told from the usual"
              + " differences between samples, so take the results as leads.");
    }
  }

  /** A library of cells is named after no row of the sheet. */
  private void ofSheet(Study study, Set<String> cells) {
    Set<String> listed = study.sampleGroups().listed();
    boolean ofCells =
        !cells.isEmpty()
            || study.files().has(FileKind.CELL_PATHS)
            || study.files().has(ResultTable.CELL_TESTS);
    Set<String> found = ofCells ? cells : study.files().samples();
    if (!listed.isEmpty() && !found.isEmpty()) {
      addAbout(
          found.stream().filter(sample -> !listed.contains(sample)).sorted(),
          "The sample sheet has no row for %s.");
      addAbout(
          listed.stream().filter(sample -> !found.contains(sample)),
          "The results have nothing of %s, which the sample sheet lists.");
    }
  }

  private void ofFiles(ResultFiles files, List<PageTable> tables) {
    if (files.has(FileKind.EMPTY_TEST)) {
      lines.add("The table of a test has a header and no row, so its comparison is not shown.");
    }
    if (tables.isEmpty()
        && !files.has(FileKind.LIBRARY, FileKind.FRAGLEN)
        && !files.has(ResultTable.WEIGHTS)) {
      lines.add(
          "This page is empty: its files only add to a table of results, and none was given.");
    }
  }

  private void ofTable(PageTable table) {
    if (table.total() == 0) {
      lines.add("“%s” is empty: no row has an estimate.".formatted(table.heading().title()));
    } else if (table.isTest() && table.tested() == 0) {
      lines.add(
          "Nothing could be tested in “%s”: %s."
              .formatted(table.heading().title(), table.untested()));
    }
  }

  private void ofLengths(List<Quality.Curves> curves) {
    addAbout(
        curves.stream().filter(Quality.Curves::assumed).map(Quality.Curves::name),
        "The fragment length of %s could not be measured, as with single-end reads, and is"
            + " assumed. If you know it, give estimate-fraglen --mean.");
  }

  private void ofLibraries(List<Quality.Summary> libraries) {
    List<Quality.Summary> warned =
        libraries.stream().filter(library -> !library.warnings().isEmpty()).toList();
    for (Quality.Summary library : warned.subList(0, Math.min(warned.size(), MAX_OF_LIBRARIES))) {
      library
          .warnings()
          .forEach(
              text -> lines.add("In sample " + Words.quoted(library.name()) + ", " + text + "."));
    }
    addAbout(
        warned.stream().skip(MAX_OF_LIBRARIES).map(Quality.Summary::name),
        "There are also warnings for %s; the table of libraries has them.");
  }

  /** Adds a warning that is worded for the log. */
  private void addLogged(String warning) {
    lines.add(Prose.capitalised(warning) + ".");
  }

  /** Adds {@code sentence} with {@code names} in it, if there are any. */
  private void addAbout(Stream<String> names, String sentence) {
    List<String> all = names.map(Words::quoted).toList();
    if (!all.isEmpty()) {
      lines.add(sentence.formatted(Words.some(all)));
    }
  }
}
