package org.isopath.graph.internal.annotation;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.io.Inputs;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.internal.TranscriptDetails;

/**
 * The transcripts of one or more GTF and GFF3 files. They do not depend on the order of lines.
 *
 * @param transcripts by position, with distinct ids
 */
public record Annotation(List<AnnotatedTranscript> transcripts, TranscriptDetails details) {
  /** Reads and merges {@code files} as {@link org.isopath.graph.Annotations#read} describes. */
  public static Annotation read(
      List<Path> files, GeneGrouping grouping, Log log, Parallel parallel) {
    files.forEach(Inputs::requireReadable);
    AnnotationMerger merger = new AnnotationMerger(log);
    for (Path file : files) {
      Findings findings = new Findings();
      List<ParsedTranscript> read = AnnotationFile.read(file, log, findings, parallel);
      read.sort(Comparator.comparing(ParsedTranscript::transcript, AnnotationMerger.BY_POSITION));
      List<ParsedTranscript> grouped = GeneGrouper.regroup(read, grouping);
      findSeveralNames(grouped, findings);
      findings.report(file, log);
      if (!grouped.equals(read)) {
        log.note(
            "%s: its %s gene ids became %s genes, by gene name or shared splice sites; --group-by gene-id keeps the ids"
                .formatted(file, countGenes(read), countGenes(grouped)));
      }
      merger.add(file, grouped);
    }
    return merger.finish();
  }

  private static void findSeveralNames(List<ParsedTranscript> transcripts, Findings findings) {
    Map<String, String> firstNames = new HashMap<>();
    for (ParsedTranscript parsed : transcripts) {
      AnnotatedTranscript one = parsed.transcript();
      if (!one.geneName().equals(one.geneId())
          && !firstNames
              .computeIfAbsent(one.geneId(), id -> one.geneName())
              .equals(one.geneName())) {
        findings.add(Findings.Kind.SEVERAL_GENE_NAMES, one.id());
      }
    }
  }

  private static String countGenes(List<ParsedTranscript> transcripts) {
    return Numbers.grouped(
        transcripts.stream().map(one -> one.transcript().geneId()).distinct().count());
  }
}
