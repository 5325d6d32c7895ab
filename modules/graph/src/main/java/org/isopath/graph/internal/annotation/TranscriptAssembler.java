package org.isopath.graph.internal.annotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopath.core.Parallel;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.Cds;
import org.isopath.graph.internal.ExonChain;
import org.isopath.graph.internal.Multimaps;
import org.isopath.graph.internal.annotation.TranscriptLines.Span;
import org.isopath.graph.internal.annotation.TranscriptParts.Part;
import org.isopath.graph.internal.annotation.TranscriptParts.TranscriptKey;

/** Makes transcripts of the lines of one file, also where an id stands at several places. */
final class TranscriptAssembler {
  private static final Comparator<Part> BY_POSITION =
      (a, b) ->
          a.start() != b.start()
              ? Integer.compare(a.start(), b.start())
              : a.end() != b.end()
                  ? Integer.compare(a.end(), b.end())
                  : Integer.compare(a.group(), b.group());

  /** The exons of one id on one contig and strand, or of one of its copies there. */
  private record Piece(AnnotatedTranscript transcript, List<Part> parts, boolean hasFirstExon) {}

  private final TranscriptLines lines;
  private final Map<String, Integer> circularLengths;
  private final Findings findings;

  TranscriptAssembler(
      TranscriptLines lines, Map<String, Integer> circularLengths, Findings findings) {
    this.lines = lines;
    this.circularLengths = circularLengths;
    this.findings = findings;
  }

  List<ParsedTranscript> assemble(List<RawTranscript> raw, Parallel parallel) {
    Map<List<String>, List<RawTranscript>> byId = new LinkedHashMap<>(2 * raw.size());
    Map<String, Set<String>> namesOfGene = new HashMap<>();
    for (RawTranscript one : raw) {
      Multimaps.put(byId, List.of(one.key().id(), one.key().geneId()), one);
      if (!one.parts().geneName().isEmpty()) {
        namesOfGene
            .computeIfAbsent(one.key().geneId(), id -> new HashSet<>())
            .add(one.parts().geneName());
      }
    }
    List<ParsedTranscript> transcripts = new ArrayList<>(raw.size());
    parallel
        .map(List.copyOf(byId.values()), sameId -> assemble(sameId, namesOfGene))
        .forEach(transcripts::addAll);
    return transcripts;
  }

  private List<ParsedTranscript> assemble(
      List<RawTranscript> sameId, Map<String, Set<String>> namesOfGene) {
    List<Piece> pieces = new ArrayList<>(1);
    for (RawTranscript one : withStrands(sameId)) {
      addPieces(one, geneName(one, namesOfGene.getOrDefault(one.key().geneId(), Set.of())), pieces);
    }
    boolean transSpliced = isTransSpliced(pieces, sameId.get(0).linked());
    ParsedTranscript[] finished = new ParsedTranscript[pieces.size()];
    Arrays.setAll(finished, i -> finish(pieces.get(i), transSpliced));
    return List.of(finished);
  }

  /** The transcript's own name for its gene if its siblings give others, and else the gene's. */
  private static String geneName(RawTranscript transcript, Set<String> namesInGene) {
    String name =
        namesInGene.size() > 1
            ? transcript.parts().geneName()
            : transcript.geneName().isEmpty()
                ? String.join("", namesInGene)
                : transcript.geneName();
    return name.isEmpty() ? transcript.key().geneId() : name;
  }

  /** Lines without a strand join the lines of their id that have one, if these agree. */
  private static List<RawTranscript> withStrands(List<RawTranscript> sameId) {
    List<RawTranscript> kept = new ArrayList<>(sameId.size());
    for (RawTranscript one : sameId) {
      List<RawTranscript> stranded =
          one.key().strand() != Strand.UNKNOWN
              ? List.of()
              : sameId.stream()
                  .filter(other -> other.key().strand() != Strand.UNKNOWN)
                  .filter(other -> other.key().contig().equals(one.key().contig()))
                  .toList();
      if (stranded.size() == 1) {
        one.parts().parts().forEach(stranded.get(0).parts()::add);
      } else {
        kept.add(one);
      }
    }
    return kept;
  }

  private void addPieces(RawTranscript raw, String geneName, List<Piece> pieces) {
    TranscriptKey key = raw.key();
    List<Part> parts = raw.parts().parts();
    parts.sort(BY_POSITION);
    List<Span> spans = new ArrayList<>(lines.of(key.id()));
    spans.removeIf(
        span -> !span.contig().equals(key.contig()) || span.strand().opposes(key.strand()));
    ExonLines exons = new ExonLines(key.id(), parts, findings);
    for (List<Interval> copy : exons.copies(spans)) {
      pieces.add(
          new Piece(
              new AnnotatedTranscript(
                  key.id(), key.geneId(), geneName, key.contig(), key.strand(), copy),
              parts,
              exons.hasFirstExon()));
    }
  }

  /** Whether the pieces of one id are parts of one molecule, and not copies of a transcript. */
  private boolean isTransSpliced(List<Piece> pieces, boolean linked) {
    if (pieces.size() < 2) {
      return false;
    }
    String id = pieces.get(0).transcript().id();
    int ownLines = lines.of(id).size();
    if (lines.isTransSpliced(id) || ownLines == 1) {
      return true;
    }
    long contigs = pieces.stream().map(piece -> piece.transcript().contig()).distinct().count();
    long strands = pieces.stream().map(piece -> piece.transcript().strand()).distinct().count();
    // In GFF3, the lines that share an ID are one feature.
    boolean copies = (ownLines > 1 && !linked) || pieces.stream().allMatch(Piece::hasFirstExon);
    return contigs == 1 && strands > 1 && !copies;
  }

  private ParsedTranscript finish(Piece piece, boolean transSpliced) {
    AnnotatedTranscript transcript = piece.transcript();
    if (transcript.id().contains(",") || transcript.id().contains("|")) {
      findings.add(Findings.Kind.AMBIGUOUS_ID, transcript.id());
    }
    if (transSpliced) {
      findings.add(Findings.Kind.TRANS_SPLICED, transcript.id());
    }
    int length = circularLengths.getOrDefault(transcript.contig(), Integer.MAX_VALUE);
    if (transcript.end() > length) {
      findings.add(Findings.Kind.ACROSS_ORIGIN, transcript.id());
      return new ParsedTranscript(longerSide(transcript, length), null, true);
    }
    Cds cds = transSpliced ? null : new CodingLines(transcript, piece.parts(), findings).cds();
    return new ParsedTranscript(transcript, cds, transSpliced);
  }

  /** GFF3 adds the {@code length} of a circular contig to the positions behind its origin. */
  private static AnnotatedTranscript longerSide(AnnotatedTranscript transcript, int length) {
    ExonChain chain = new ExonChain(transcript.exons());
    int turns = (transcript.start() - 1) / length;
    ExonChain before = oneTurn(chain, (long) turns * length, length);
    ExonChain behind = oneTurn(chain, (turns + 1L) * length, length);
    return new AnnotatedTranscript(
        transcript.id(),
        transcript.geneId(),
        transcript.geneName(),
        transcript.contig(),
        transcript.strand(),
        (before.length() >= behind.length() ? before : behind).exons());
  }

  /** The exons within {@code length} bases behind {@code origin}, counted from there. */
  private static ExonChain oneTurn(ExonChain chain, long origin, int length) {
    int shift = (int) Math.min(origin, Integer.MAX_VALUE - 1);
    return new ExonChain(
        chain.within(shift + 1, (int) Math.min(origin + length, Integer.MAX_VALUE)).stream()
            .map(exon -> new Interval(exon.start() - shift, exon.end() - shift))
            .toList());
  }
}
