package org.isopath.graph.internal.annotation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.Cds;
import org.isopath.graph.internal.ExonChain;
import org.isopath.graph.internal.annotation.TranscriptParts.Part;
import org.jspecify.annotations.Nullable;

/** Makes the coding region of a transcript from its CDS and codon lines. */
final class CodingLines {
  /** The most bases that a programmed frameshift skips or reads twice. */
  private static final int MAX_SLIP = 5;

  private final AnnotatedTranscript transcript;
  private final ExonChain chain;
  private final List<Part> parts;
  private final Findings findings;

  /** Takes the {@code parts} in genomic order; those of other copies of the id are ignored. */
  CodingLines(AnnotatedTranscript transcript, List<Part> parts, Findings findings) {
    this.transcript = transcript;
    this.chain = new ExonChain(transcript.exons());
    this.parts = parts;
    this.findings = findings;
  }

  @Nullable Cds cds() {
    List<Part> lines = codingLines();
    if (lines.isEmpty()) {
      return null;
    }
    if (!lines.stream().allMatch(this::fitsExons)) {
      findings.add(Findings.Kind.CDS_OUTSIDE_EXONS, transcript.id());
      return null;
    }
    if (readingFrames(lines).size() > 1) {
      findings.add(Findings.Kind.SEVERAL_CDS, transcript.id());
      Collection<List<Part>> byId =
          lines.stream()
              .collect(Collectors.groupingBy(Part::group, TreeMap::new, Collectors.toList()))
              .values();
      // The lines of one CDS share an ID in some files, and have one each in others.
      lines = longest(readingFrames(byId.size() < lines.size() ? longest(byId) : lines));
    }
    boolean minus = transcript.strand() == Strand.MINUS;
    int phase = lines.get(minus ? lines.size() - 1 : 0).number();
    return new Cds(withStopCodon(spans(lines), minus), phase);
  }

  private List<Part> codingLines() {
    List<Part> lines = ofType(FeatureType.CDS);
    if (lines.isEmpty()) {
      lines = ofType(FeatureType.CODING_EXON);
    }
    if (!lines.isEmpty()) {
      return lines;
    }
    List<Part> starts = ofType(FeatureType.START_CODON);
    List<Part> stops = ofType(FeatureType.STOP_CODON);
    if (starts.isEmpty() || stops.isEmpty()) {
      return lines;
    }
    int start = Math.min(starts.get(0).start(), stops.get(0).start());
    int end = Math.max(starts.get(starts.size() - 1).end(), stops.get(stops.size() - 1).end());
    return List.of(new Part(FeatureType.CDS, start, end, 0, 0));
  }

  private List<Part> ofType(FeatureType type) {
    List<Part> found = new ArrayList<>();
    for (Part part : parts) {
      if (part.type() == type
          && part.start() <= transcript.end()
          && part.end() >= transcript.start()
          && (found.isEmpty() || !part.equals(found.get(found.size() - 1)))) {
        found.add(part);
      }
    }
    return found;
  }

  private boolean fitsExons(Part part) {
    return chain.offsetOf(part.start()) != ExonChain.OUTSIDE
        && chain.offsetOf(part.end()) != ExonChain.OUTSIDE;
  }

  /** The bases of the transcript between two positions; negative if they overlap. */
  private int gap(int left, int right) {
    return chain.offsetOf(right) - chain.offsetOf(left) - 1;
  }

  /** Groups the lines that follow each other in the transcript, but for a frameshift. */
  private List<List<Part>> readingFrames(List<Part> lines) {
    List<List<Part>> frames = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= lines.size(); i++) {
      if (i == lines.size()
          || Math.abs(gap(lines.get(i - 1).end(), lines.get(i).start())) > MAX_SLIP) {
        frames.add(lines.subList(from, i));
        from = i;
      }
    }
    return frames;
  }

  private static List<Part> longest(Collection<List<Part>> groups) {
    return Collections.max(
        groups, Comparator.comparingInt(group -> group.stream().mapToInt(Part::length).sum()));
  }

  private List<Interval> spans(List<Part> lines) {
    List<Interval> spans = new ArrayList<>(1);
    int from = 0;
    for (int i = 1; i <= lines.size(); i++) {
      if (i == lines.size() || gap(lines.get(i - 1).end(), lines.get(i).start()) != 0) {
        spans.add(new Interval(lines.get(from).start(), lines.get(i - 1).end()));
        from = i;
      }
    }
    return spans;
  }

  /** GTF leaves the stop codon out of the CDS, and an intron may split it. */
  private List<Interval> withStopCodon(List<Interval> spans, boolean minus) {
    List<Part> stops = ofType(FeatureType.STOP_CODON);
    if (minus) {
      Collections.reverse(stops);
    }
    int last = minus ? 0 : spans.size() - 1;
    for (Part stop : stops) {
      Interval span = spans.get(last);
      if (fitsExons(stop)
          && (minus ? gap(stop.end(), span.start()) : gap(span.end(), stop.start())) == 0) {
        spans.set(
            last,
            new Interval(Math.min(span.start(), stop.start()), Math.max(span.end(), stop.end())));
      }
    }
    return spans;
  }
}
