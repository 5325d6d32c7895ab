package org.isopath.tools.splicereport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** What the page lacks because a kind of file was not given, and how to get it. */
final class Gaps {
  private Gaps() {}

  static List<String> of(Study study) {
    ResultFiles files = study.files();
    List<String> gaps = new ArrayList<>();
    BiConsumer<Boolean, String> unless =
        (present, gap) -> {
          if (!present) {
            gaps.add(gap);
          }
        };
    unless.accept(
        Arrays.stream(Kind.values()).filter(Kind::isTest).anyMatch(files::has),
        "Comparisons: add the table of test-rmatsiso, test-pairadise or brie-diff, or"
            + " P.dice.genes.tsv of dice-fit.");
    unless.accept(
        study.cohort().hasDesign() || files.has(Kind.ALLELES),
        "Groups and pairs: give --samples with a sheet that has a column condition or time.");
    unless.accept(files.has(Kind.GRAPH), "Sashimi plots: give --graph.");
    unless.accept(
        files.has(Kind.PATHS, Kind.CELL_PATHS, Kind.ALLELES),
        "Read depth, and the arcs of modules: add P.paths.tsv.gz of count-exon-paths.");
    unless.accept(
        files.has(Kind.LIBRARY),
        "Fragment fates and checks of the libraries: add P.library.json of count-exon-paths.");
    unless.accept(
        files.has(Kind.FRAGLEN),
        "Fragment lengths and starts, and the intervals of modules: add P.fraglen.json of"
            + " estimate-fraglen.");
    unless.accept(
        files.has(Kind.PSI, Kind.CELL_PSI),
        "ψ of all events, and its principal components: add P.psi.tsv of estimate-psi, or for"
            + " cells P.brie.tsv.gz.");
    unless.accept(
        files.has(Kind.MODULE_ISOFORMS) || !files.has(Kind.MODULE_TESTS),
        "The direction of each module's change, for Δψ is now its size alone: add"
            + " P.rmatsiso.isoforms.tsv.");
    unless.accept(
        files.has(Kind.TIME_CURVES) || !files.has(Kind.TIME_TESTS), "Time curves: add P.dice.tsv.");
    unless.accept(
        files.has(Kind.WEIGHTS) || !files.has(Kind.CELL_PSI),
        "The weights that the prior of the cells has learned: add P.brie-weights.tsv.");
    unless.accept(
        files.of(Kind.LIBRARY).size() <= Quality.MAX_SHOWN,
        "The quality of each sample, for the page shows %s of them: run MultiQC on the results."
            .formatted(Quality.MAX_SHOWN));
    return gaps;
  }
}
