package org.isopath.graph.internal.annotation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isopath.graph.Interval;
import org.isopath.graph.internal.ExonChain;
import org.isopath.graph.internal.annotation.TranscriptParts.Part;

/** Makes the exons of one transcript id from its lines, and tells its copies apart. */
final class ExonLines {
  /** Longer than any intron of the human annotation. */
  private static final int HUGE_INTRON = 2_000_000;

  private final String id;
  private final Findings findings;
  private final List<Part> exonLines = new ArrayList<>();
  private final List<Interval> exons;

  /** Takes the {@code parts} in genomic order. */
  ExonLines(String id, List<Part> parts, Findings findings) {
    this.id = id;
    this.findings = findings;
    for (Part part : parts) {
      if (part.type() == FeatureType.EXON) {
        addExonLine(part);
      }
    }
    exons = exonLines.isEmpty() ? joined(parts) : withFurtherParts(parts);
  }

  /** Whether an exon has the {@code exon_number} 1, so that a transcript starts here. */
  boolean hasFirstExon() {
    for (Part line : exonLines) {
      if (line.number() == 1) {
        return true;
      }
    }
    return false;
  }

  /**
   * The exons of each copy of the id. Several transcript {@code lines} separate copies, and so does
   * an {@code exon_number} that starts again where there is no such line.
   */
  List<List<Interval>> copies(List<TranscriptLines.Span> lines) {
    List<List<Interval>> copies =
        lines.size() > 1 ? splitBetween(lines) : lines.isEmpty() ? splitByNumber() : List.of(exons);
    for (List<Interval> copy : copies) {
      if (hasHugeIntron(copy)) {
        findings.add(Findings.Kind.HUGE_INTRON, id);
      } else if (lines.isEmpty() ? repeats(copy) : lines.size() == 1 && leaves(lines.get(0))) {
        findings.add(Findings.Kind.REPEATED_EXONS, id);
      }
    }
    return copies;
  }

  private void addExonLine(Part line) {
    if (!exonLines.isEmpty()) {
      Part last = exonLines.get(exonLines.size() - 1);
      if (line.start() == last.start() && line.end() == last.end()) {
        return;
      }
      if (line.start() <= last.end()) {
        findings.add(Findings.Kind.OVERLAPPING_EXONS, id);
      }
    }
    exonLines.add(line);
  }

  /** BRAKER adds UTR lines to transcripts whose exon lines hold only the CDS. */
  private List<Interval> withFurtherParts(List<Part> parts) {
    List<Interval> given = joined(exonLines);
    ExonChain chain = new ExonChain(given);
    List<Part> further = new ArrayList<>();
    for (Part part : parts) {
      boolean utr = part.type() == FeatureType.UTR;
      if ((utr || part.type() == FeatureType.EXON_SUBTYPE)
          && chain.within(part.start(), part.end()).isEmpty()) {
        if (utr
            && part.start() > given.get(0).start()
            && part.end() < given.get(given.size() - 1).end()) {
          findings.add(Findings.Kind.UTR_IN_INTRON, id);
        } else {
          further.add(part);
        }
      }
    }
    if (further.isEmpty()) {
      return given;
    }
    // A stop codon may lie between the last exon line and the UTR.
    return joined(
        parts.stream()
            .filter(
                part ->
                    part.type() == FeatureType.EXON
                        || part.type() == FeatureType.STOP_CODON
                        || further.contains(part))
            .toList());
  }

  /** The stretches that ascending {@code parts} cover; those that touch or overlap are joined. */
  private static List<Interval> joined(List<Part> parts) {
    List<Interval> exons = new ArrayList<>(parts.size());
    int start = parts.get(0).start();
    int end = parts.get(0).end();
    for (Part part : parts) {
      if (part.start() > end + 1) {
        exons.add(new Interval(start, end));
        start = part.start();
      }
      end = Math.max(end, part.end());
    }
    exons.add(new Interval(start, end));
    return exons;
  }

  /** Cuts at each intron that none of the lines spans. */
  private List<List<Interval>> splitBetween(List<TranscriptLines.Span> lines) {
    List<List<Interval>> copies = new ArrayList<>();
    int from = 0;
    for (int i = 1; i < exons.size(); i++) {
      int left = exons.get(i - 1).end();
      int right = exons.get(i).start();
      if (lines.stream().noneMatch(line -> line.start() <= left && line.end() >= right)) {
        copies.add(exons.subList(from, i));
        from = i;
      }
    }
    copies.add(exons.subList(from, exons.size()));
    return copies;
  }

  /** Cuts where a number comes again, if each copy then has the numbers 1, 2, ... n. */
  private List<List<Interval>> splitByNumber() {
    List<List<Interval>> whole = List.of(exons);
    if (exonLines.size() != exons.size()) {
      return whole;
    }
    List<List<Interval>> copies = new ArrayList<>();
    for (int from = 0, to = 0; from < exons.size(); from = to) {
      Set<Integer> numbers = new HashSet<>();
      while (to < exons.size() && numbers.add(exonLines.get(to).number())) {
        to++;
      }
      if (Collections.min(numbers) != 1 || Collections.max(numbers) != numbers.size()) {
        return whole;
      }
      copies.add(exons.subList(from, to));
    }
    // Some programs number every exon 1. True copies of a single exon have one length.
    boolean allOnes = copies.size() == exons.size();
    return allOnes && exons.stream().map(Interval::length).distinct().count() > 1 ? whole : copies;
  }

  private static boolean hasHugeIntron(List<Interval> exons) {
    for (int i = 1; i < exons.size(); i++) {
      if (intronBefore(exons, i) > HUGE_INTRON) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the exons are copies of their first two or more, with the same lengths, that lie
   * farther apart than any intron within a copy is long.
   */
  private static boolean repeats(List<Interval> exons) {
    for (int period = 2; 2 * period <= exons.size(); period++) {
      boolean same = exons.size() % period == 0;
      for (int i = period; same && i < exons.size(); i++) {
        same =
            exons.get(i).length() == exons.get(i - period).length()
                && (i % period == 0
                    || intronBefore(exons, i) < intronBefore(exons, i - i % period));
      }
      if (same) {
        return true;
      }
    }
    return false;
  }

  private boolean leaves(TranscriptLines.Span line) {
    for (Part exon : exonLines) {
      if (exon.end() < line.start() || exon.start() > line.end()) {
        return true;
      }
    }
    return false;
  }

  private static int intronBefore(List<Interval> exons, int index) {
    return exons.get(index).start() - exons.get(index - 1).end() - 1;
  }
}
