package org.isopath.tools.splicereport.internal.page;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.rows.Publication;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.cli.Launcher;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.tools.splicereport.internal.input.Catalog;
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
    methods.describeClusters();
    methods.describeEstimates();
    Arrays.stream(ResultTable.values()).filter(ResultTable::isTest).forEach(methods::describeTest);
    methods.describeEffects();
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
    for (Publication publication : Publication.values()) {
      if (paragraph.contains(publication.citation())) {
        html.element("li", publication.reference());
      }
    }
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
                  + " paths of exons %s; a read had to overlap a junction by %s bases on both sides.")
              .formatted(
                  distinct(libraries, Quality.Summary::layout),
                  distinct(libraries, Quality.Summary::strandedness),
                  Publication.ROSSELL.citation(),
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
                .formatted(source.noun(), source.unit(), source.kind().tool()));
      }
    }
  }

  private void describeClusters() {
    if (report.tables().stream()
        .flatMap(table -> table.rows().stream().limit(1))
        .anyMatch(row -> Catalog.isCluster(row.key().id()))) {
      sentences.add(
          "Junctions that share a splice site were clustered as in LeafCutter "
              + Publication.LI.citation()
              + ", and each was measured by its share of its cluster's reads.");
    }
  }

  private void describeTest(ResultTable kind) {
    List<PageTable.Heading> tables =
        report.tables().stream()
            .filter(PageTable::isTest)
            .map(PageTable::heading)
            .filter(heading -> heading.tool().equals(kind.tool()))
            .toList();
    if (!tables.isEmpty()) {
      PageTable.Heading first = tables.get(0);
      String titles = Words.some(tables.stream().map(PageTable.Heading::title).distinct().toList());
      sentences.add(
          "%s with %s, which builds on %s; the threshold was %s%s%s."
              .formatted(
                  first.isComplete()
                      ? "Differences (" + titles + ") were tested"
                      : "Each sample was tested for aberrant splicing against the cohort",
                  kind.tool(),
                  kind.summary().source(),
                  first.rule(),
                  first.isComplete() ? "" : " within each sample",
                  first.rule().startsWith("FDR") ? " " + Publication.BENJAMINI.citation() : ""));
    }
  }

  private void describeEffects() {
    if (study.files().has(ResultTable.EFFECTS, ResultTable.TRANSCRIPT_EFFECTS)) {
      sentences.add(
          "Effects on the protein were predicted with %s; a stop codon more than 50 bases before the last junction was taken to trigger nonsense-mediated decay %s."
              .formatted(ResultTable.EFFECTS.tool(), Publication.NAGY.citation()));
    }
  }
}
