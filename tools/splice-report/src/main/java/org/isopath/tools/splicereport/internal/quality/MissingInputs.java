package org.isopath.tools.splicereport.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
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
    unless.accept(
        Arrays.stream(ResultTable.values()).filter(ResultTable::isTest).anyMatch(files::has),
        "Comparisons: add the table of test-rmatsiso, test-pairadise or brie-diff, or"
            + " P.dice.genes.tsv of dice-fit.");
    unless.accept(
        study.sampleGroups().hasDesign() || files.has(FileKind.ALLELES),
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
        "ψ of all events, and its principal components: add P.psi.tsv of estimate-psi, or for"
            + " cells P.brie.tsv.gz.");
    unless.accept(
        files.has(ResultTable.MODULE_ISOFORMS) || !files.has(ResultTable.MODULE_TESTS),
        "The direction of each module's change, for Δψ is now its size alone: add"
            + " P.rmatsiso.isoforms.tsv.");
    unless.accept(
        files.has(ResultTable.EFFECTS)
            || !files.has(ResultTable.MODULE_TESTS, ResultTable.PAIRED_TESTS, ResultTable.OUTLIERS),
        "Effects on the protein: add the results of predict-effects, run with --join.");
    unless.accept(
        files.has(ResultTable.TIME_CURVES) || !files.has(ResultTable.TIME_TESTS),
        "Time curves: add P.dice.tsv.");
    unless.accept(
        files.has(ResultTable.WEIGHTS) || !files.has(ResultTable.CELL_PSI),
        "The weights that the prior of the cells has learned: add P.brie-weights.tsv.");
    unless.accept(
        files.of(FileKind.LIBRARY).size() <= Quality.MAX_SHOWN,
        "The quality of each sample, for the page shows %s of them: run MultiQC on the results."
            .formatted(Quality.MAX_SHOWN));
    return missing;
  }
}
