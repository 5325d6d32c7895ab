package org.isopath.tools.predicteffects.internal.orf;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.isopath.graph.Interval;
import org.isopath.graph.internal.Cds;
import org.isopath.tools.predicteffects.internal.orf.Orf.Ending;
import org.isopath.tools.predicteffects.internal.orf.Orf.Flag;

/**
 * Reads the annotated CDS of a transcript. The annotation is trusted for where the protein ends.
 */
final class AnnotatedOrf {
  private AnnotatedOrf() {}

  static Orf of(Mrna mrna, Cds cds) {
    List<Interval> spans = new ArrayList<>(cds.spans());
    spans.sort(Comparator.comparingInt(span -> mrna.along(mrna.fivePrime(span))));
    int start = mrna.offsetOf(mrna.fivePrime(spans.get(0))) + cds.phase();
    int end = mrna.offsetOf(mrna.threePrime(spans.get(spans.size() - 1))) + 1;
    if (end - start < 3) {
      return Orf.none(mrna);
    }
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (spans.size() > 1) {
      flags.add(Flag.PROGRAMMED_FRAMESHIFT);
    }
    byte[] bases = mrna.bases();
    if (cds.phase() > 0
        || (start == 0 && (bases == null || mrna.contig().code().translate(bases, 0) != 'M'))) {
      flags.add(Flag.NO_START);
    }
    if (bases == null) {
      // A CDS that reaches the end of its transcript is mostly incomplete.
      return new Orf(
          mrna,
          Orf.Source.ANNOTATED,
          start,
          end,
          end < mrna.length() ? Ending.STOP_CODON : Ending.NO_STOP_CODON,
          "",
          flags);
    }
    ByteArrayOutputStream coding = new ByteArrayOutputStream();
    for (Interval span : spans) {
      int from = mrna.offsetOf(mrna.fivePrime(span));
      coding.write(bases, from, mrna.offsetOf(mrna.threePrime(span)) + 1 - from);
    }
    GeneticCode code = mrna.contig().code();
    StringBuilder protein = translate(coding.toByteArray(), cds.phase(), code);
    int whole = end - Math.floorMod(coding.size() - cds.phase(), 3);
    boolean stops = protein.length() > 0 && protein.charAt(protein.length() - 1) == '*';
    if (stops || protein.toString().endsWith("U")) {
      stops = true;
      protein.setLength(protein.length() - 1);
      end = whole;
    } else if (whole + 3 <= bases.length && code.translate(bases, whole) == GeneticCode.STOP) {
      // GTF leaves the stop codon out of the CDS, and some files have no line for it.
      stops = true;
      end = whole + 3;
    }
    if (protein.indexOf("*") >= 0) {
      flags.add(Flag.INNER_STOP);
    } else if (protein.indexOf("U") >= 0) {
      flags.add(Flag.SELENOCYSTEINE);
    }
    if (!flags.contains(Flag.NO_START) && protein.length() > 0) {
      // Any start codon gives methionine.
      protein.setCharAt(0, 'M');
    }
    return new Orf(
        mrna,
        Orf.Source.ANNOTATED,
        start,
        end,
        stops ? Ending.STOP_CODON : Ending.NO_STOP_CODON,
        protein.toString(),
        flags);
  }

  /** A TGA that the annotation reads through is selenocysteine; many files do not mark those. */
  private static StringBuilder translate(byte[] coding, int phase, GeneticCode code) {
    StringBuilder protein = new StringBuilder(coding.length / 3);
    for (int at = phase; at + 3 <= coding.length; at += 3) {
      char aminoAcid = code.translate(coding, at);
      boolean tga = aminoAcid == GeneticCode.STOP && coding[at] == 'T' && coding[at + 1] == 'G';
      protein.append(tga ? 'U' : aminoAcid);
    }
    return protein;
  }
}
