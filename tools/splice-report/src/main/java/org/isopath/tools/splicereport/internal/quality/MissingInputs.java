package org.isopath.tools.splicereport.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.ResultFiles;
import org.isopath.tools.splicereport.internal.input.Study;

/** What the page lacks because a kind of file was not given, and how to get it. */
public final class MissingInputs {
  private MissingInputs() {}

  public static List<String> of(Study study) {
    ResultFiles files = study.files();
    List<String> missing = new ArrayList<>();
    BiConsumer<Boolean, String> unless =
        (present, missingInput) -> {
          if (!present) {
            missing.add(missingInput);
          }
        };
    List<ResultTable> tests =
        Arrays.stream(ResultTable.values()).filter(ResultTable::isTest).toList();
    unless.accept(
        tests.stream().anyMatch(files::has),
        tests.stream()
            .map(ResultTable::tool)
            .distinct()
            .collect(Collectors.joining(", ", "Comparisons: add the table of a test (", ").")));
    unless.accept(
        study.sampleGroups().hasDesign()
            || files.has(FileKind.ALLELES)
            || files.has(ResultTable.OUTLIERS),
        "Groups and pairs: give --samples with a sheet that has a column condition or time.");
    unless.accept(files.has(FileKind.GRAPH), "Sashimi plots: give --graph.");
    unless.accept(
        files.has(FileKind.PATHS, FileKind.CELL_PATHS, FileKind.ALLELES),
        "Read depth, and the arcs of modules: add P.paths.tsv.gz of count-exon-paths.");
    unless.accept(
        files.has(FileKind.LIBRARY),
        "Fragment fates and checks of the libraries: add P.library.json of count-exon-paths.");
    unless.accept(
        files.has(FileKind.FRAGLEN),
        "Fragment lengths and starts, and the intervals of modules: add P.fraglen.json of"
            + " estimate-fraglen.");
    unless.accept(
        files.has(ResultTable.PSI, ResultTable.CELL_PSI),
        add(
            "ψ of all events, and its principal components",
            ResultTable.PSI,
            ResultTable.CELL_PSI));
    unless.accept(
        files.has(ResultTable.MODULE_ISOFORMS) || !files.has(ResultTable.MODULE_TESTS),
        add(
            "The direction of each module's change, for Δψ is now its size alone",
            ResultTable.MODULE_ISOFORMS));
    unless.accept(
        files.has(ResultTable.EFFECTS)
            || !files.has(ResultTable.MODULE_TESTS, ResultTable.PAIRED_TESTS, ResultTable.OUTLIERS),
        "Effects on the protein: add the results of %s, run with --join."
            .formatted(ResultTable.EFFECTS.tool()));
    unless.accept(
        files.has(ResultTable.TIME_CURVES) || !files.has(ResultTable.TIME_TESTS),
        add("Time curves", ResultTable.TIME_CURVES));
    unless.accept(
        files.has(ResultTable.WEIGHTS) || !files.has(ResultTable.CELL_PSI),
        add("The weights that the prior of the cells has learned", ResultTable.WEIGHTS));
    unless.accept(
        files.of(FileKind.LIBRARY).size() <= Quality.MAX_SHOWN,
        "The quality of each sample, for the page shows %s of them: run MultiQC on the results."
            .formatted(Quality.MAX_SHOWN));
    return missing;
  }

  private static String add(String part, ResultTable... anyOf) {
    return Arrays.stream(anyOf)
        .map(ResultTable::inWords)
        .collect(Collectors.joining(", or ", part + ": add ", "."));
  }
}
