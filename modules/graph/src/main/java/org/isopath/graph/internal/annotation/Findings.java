package org.isopath.graph.internal.annotation;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;

/** The oddities of one annotation file. Each kind gets one warning, with the transcripts. */
final class Findings {
  /** Each text has a place for the number of transcripts, and one for some of their ids. */
  enum Kind {
    OVERLAPPING_EXONS("joined the overlapping exons of %s: %s"),
    NO_EXONS("left out, for lack of exons, %s: %s"),
    UTR_IN_INTRON("ignored UTR lines that lie in an intron of %s: %s"),
    CDS_OUTSIDE_EXONS("ignored a CDS that does not fit the exons of %s: %s"),
    SEVERAL_CDS("kept only the longest of several CDS of %s: %s"),
    TRANS_SPLICED(
        "found exons on both strands, or at several places, as from trans-splicing, in %s: %s."
            + " Each part becomes a transcript, whose ends make no alternative first or last exon"),
    ACROSS_ORIGIN("kept only the longer side of %s across the origin of a circular contig: %s"),
    HUGE_INTRON("an intron of over 2,000,000 bases may join two loci of one id in %s: %s"),
    REPEATED_EXONS(
        "the exons repeat, or lie outside the transcript's own line, which may join two loci of"
            + " one id in %s: %s. Give each locus an id of its own"),
    AMBIGUOUS_ID(
        "the tables' lists of ids will be ambiguous, for the comma or | in the id of %s: %s"),
    SEVERAL_GENE_NAMES(
        "one gene joins several gene names, as StringTie's merged loci do, at %s: %s."
            + " Such a gene gets all the names; --group-by gene-name separates them");

    private final String text;

    Kind(String text) {
      this.text = text;
    }
  }

  private final Map<Kind, Set<String>> ids = new EnumMap<>(Kind.class);

  synchronized void add(Kind kind, String transcriptId) {
    ids.computeIfAbsent(kind, absent -> new TreeSet<>()).add(transcriptId);
  }

  void report(Path file, Log log) {
    ids.forEach(
        (kind, some) ->
            log.warn(
                file
                    + ": "
                    + kind.text.formatted(
                        Numbers.grouped(some.size()) + " transcript(s)", Words.some(some))));
  }
}
