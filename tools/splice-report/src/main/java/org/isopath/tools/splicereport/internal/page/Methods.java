package org.isopath.tools.splicereport.internal.page;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.cli.Launcher;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.quality.Quality;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.isopath.tools.splicereport.internal.table.PsiSource;
import org.isopath.tools.splicereport.internal.text.Markup;
import org.isopath.tools.splicereport.internal.text.Prose;

/**
 * A paragraph on the methods, for a paper. It says only what the files show or the user has stated,
 * and is worded to hold for every option of the tools.
 */
final class Methods {
  private static final Map<String, String> REFERENCES =
      new TreeMap<>(
          Map.of(
              "Benjamini and Hochberg 1995",
              "Benjamini Y, Hochberg Y (1995). Controlling the false discovery rate: a practical and powerful approach to multiple testing. J R Stat Soc B 57:289.",
              "Demirdjian 2018",
              "Demirdjian L (2018). Statistical methods for analyzing mRNA isoform variation in large-scale RNA-seq data. PhD thesis, University of California, Los Angeles.",
              "Huang and Sanguinetti 2016",
              "Huang Y, Sanguinetti G (2016). Statistical modeling of isoform splicing dynamics from RNA-seq time series data. Bioinformatics 32:2965.",
              "Huang and Sanguinetti 2017",
              "Huang Y, Sanguinetti G (2017). BRIE: transcriptome-wide splicing quantification in single cells. Genome Biol 18:123.",
              "Rossell et al. 2014",
              "Rossell D, Stephan-Otto Attolini C, Kroiss M, Stöcker A (2014). Quantifying alternative splicing from paired-end RNA-sequencing data. Ann Appl Stat 8:309.",
              "Scheller et al. 2023",
              "Scheller IF, Lutz K, Mertes C, Yépez VA, Gagneur J (2023). Improved detection of aberrant splicing with FRASER 2.0 and the intron Jaccard index. Am J Hum Genet 110:2056."));

  private final Report report;
  private final Study study;
  private final Set<String> sentences = new LinkedHashSet<>();

  private Methods(Report report) {
    this.report = report;
    this.study = report.study();
  }

  /** Takes the {@code options} with which the tools were run, if they are known. */
  static String html(Report report, Optional<String> options) {
    Methods methods = new Methods(report);
    methods.sentences.add(
        "Alternative splicing was analysed with isopath " + Launcher.version() + ".");
    methods.describeGraph();
    methods.describeCounting();
    methods.describeEstimates();
    methods.describeTests();
    methods.sentences.add(
        options
            .map(
                text ->
                    text.isBlank()
                        ? "All options had their default values."
                        : "Options that differed from their defaults were: " + text.strip() + ".")
            .orElse(
                "[Add any options that you gave the tools; their results do not record them.]"));
    String paragraph = String.join(" ", methods.sentences);
    Markup html = new Markup().element("p", paragraph).open("ul", "class", "note");
    REFERENCES.forEach(
        (key, reference) -> {
          if (paragraph.contains(key)) {
            html.element("li", reference);
          }
        });
    return html.close().toString();
  }

  private void describeGraph() {
    study
        .catalog()
        .graph()
        .ifPresent(
            graph -> {
              long genes =
                  graph.islands().stream().mapToLong(island -> island.genes().size()).sum();
              long novel = transcripts(graph, Transcript.Origin.NOVEL);
              sentences.add(
                  "The annotation had %s and %s%s."
                      .formatted(
                          Prose.count(genes, "gene"),
                          Prose.count(
                              transcripts(graph, Transcript.Origin.ANNOTATED), "transcript"),
                          novel > 0
                              ? ", to which %s with unannotated junctions were added"
                                  .formatted(Numbers.grouped(novel))
                              : ""));
            });
  }

  private static long transcripts(SpliceGraph graph, Transcript.Origin origin) {
    return graph.islands().stream()
        .flatMap(island -> island.transcripts().stream())
        .filter(transcript -> transcript.origin() == origin)
        .count();
  }

  private void describeCounting() {
    List<Quality.Summary> libraries = report.quality().libraries();
    if (!libraries.isEmpty()) {
      sentences.add(
          ("The aligned reads (layout: %s; strandedness: %s) were reduced to counts of fragments on"
                  + " paths of exons (Rossell et al. 2014); a read had to overlap a junction by %s bases on both sides.")
              .formatted(
                  distinct(libraries, Quality.Summary::layout),
                  distinct(libraries, Quality.Summary::strandedness),
                  distinct(libraries, library -> Integer.toString(library.minOverhang()))));
    }
  }

  private static String distinct(
      List<Quality.Summary> libraries, Function<Quality.Summary, String> property) {
    return libraries.stream().map(property).distinct().sorted().collect(Collectors.joining(" or "));
  }

  private void describeEstimates() {
    for (PsiSource source : PsiSource.values()) {
      if (study.files().has(source.kind())) {
        sentences.add(
            "The share of molecules (ψ) was estimated for each %s and %s with %s."
                .formatted(source.noun(), source.unit(), source.tool()));
      }
    }
  }

  private void describeTests() {
    for (ResultTable kind : ResultTable.values()) {
      kind.summary()
          .ifPresent(
              summary ->
                  describeTest(
                      summary,
                      report.tables().stream()
                          .map(PageTable::heading)
                          .filter(
                              heading ->
                                  !heading.rule().isEmpty()
                                      && heading.tool().equals(summary.tool()))
                          .toList()));
    }
  }

  private void describeTest(ResultTable.Summary summary, List<PageTable.Heading> tables) {
    if (!tables.isEmpty()) {
      PageTable.Heading first = tables.get(0);
      sentences.add(
          "Differences (%s) were tested with %s, which builds on %s; the threshold was %s%s."
              .formatted(
                  Words.some(tables.stream().map(PageTable.Heading::title).distinct().toList()),
                  summary.tool(),
                  summary.source(),
                  first.rule(),
                  first.rule().startsWith("FDR") ? " (Benjamini and Hochberg 1995)" : ""));
    }
  }
}
