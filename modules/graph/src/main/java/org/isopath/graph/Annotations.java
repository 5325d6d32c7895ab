package org.isopath.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.io.LineReader;

/** Reads the transcripts of GTF files. */
public final class Annotations {
  private static final Pattern GENE = Pattern.compile("\\bgene_id \"([^\"]+)");
  private static final Pattern NAME = Pattern.compile("\\bgene_name \"([^\"]+)");
  private static final Pattern TRANSCRIPT = Pattern.compile("\\btranscript_id \"([^\"]+)");

  private Annotations() {}

  /** The transcripts of all {@code files}, sorted by id. */
  public static List<AnnotatedTranscript> read(List<Path> files, Log log) {
    Map<String, AnnotatedTranscript> transcripts = new TreeMap<>();
    for (Path file : files) {
      try (LineReader line = LineReader.open(file)) {
        while (line.next()) {
          String[] fields = line.text().split("\t", -1);
          if (fields.length >= 9 && fields[2].equals("exon")) {
            AnnotatedTranscript exon = exon(line, fields);
            transcripts.merge(exon.id(), exon, Annotations::joined);
          }
        }
      }
    }
    log.note("read " + Numbers.grouped(transcripts.size()) + " transcripts");
    return List.copyOf(transcripts.values());
  }

  private static AnnotatedTranscript exon(LineReader line, String[] fields) {
    Matcher gene = GENE.matcher(fields[8]);
    Matcher name = NAME.matcher(fields[8]);
    Matcher transcript = TRANSCRIPT.matcher(fields[8]);
    if (!gene.find() || !transcript.find()) {
      throw line.error("the exon lacks gene_id or transcript_id");
    }
    return new AnnotatedTranscript(
        transcript.group(1),
        gene.group(1),
        (name.find() ? name : gene).group(1),
        fields[0],
        Strand.of(fields[6].charAt(0)),
        List.of(new Interval(Integer.parseInt(fields[3]), Integer.parseInt(fields[4]))));
  }

  private static AnnotatedTranscript joined(AnnotatedTranscript a, AnnotatedTranscript b) {
    List<Interval> exons = new ArrayList<>(a.exons());
    exons.addAll(b.exons());
    exons.sort(Comparator.comparingInt(Interval::start));
    return new AnnotatedTranscript(a.id(), a.geneId(), a.geneName(), a.contig(), a.strand(), exons);
  }
}
