package org.isopath.tools.buildsplicegraph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.Strand;
import org.isopath.tools.buildsplicegraph.Arm.Basis;

/** Builds the left or the right {@link Arm} of new junctions, in that side's coordinates. */
final class Side {
  /** The longest new exon, and the farthest that a new splice site may lengthen an exon. */
  static final int MAX_NEW_BASES = 500;

  /** The length of the placeholder for an exon of which only the splice site is known. */
  static final int LOOSE_END_LENGTH = 100;

  /** The most new exons in a row. */
  private static final int MAX_NEW_EXONS = 20;

  private final int sign;

  /** The new junctions, by the first base of the exon that they lead into from this side. */
  private final NavigableMap<Integer, List<Join>> arrivals = new TreeMap<>();

  Side(int sign, List<Join> novel) {
    this.sign = sign;
    for (Join join : novel) {
      arrivals.computeIfAbsent(arrival(join), base -> new ArrayList<>()).add(join);
    }
  }

  /** The arm that each transcript of {@code gene} gives to {@code join}. */
  List<Arm> arms(StrandedGene gene, Join join) {
    List<List<Integer>> transcripts = new ArrayList<>();
    for (AnnotatedTranscript transcript : gene.transcripts()) {
      transcripts.add(Arm.bounds(transcript.exons(), sign));
    }
    return arms(gene.strand(), transcripts, site(join), MAX_NEW_EXONS);
  }

  /** The arm of a junction that no transcript guides: new exons, and then a loose end. */
  Arm unguided(Join join) {
    return unguided(join.strand(), site(join), MAX_NEW_EXONS);
  }

  private Arm unguided(Strand strand, int site, int newExons) {
    return partner(strand, List.of(), site)
        .filter(join -> newExons > 0 && join.strand() == strand)
        .map(join -> unguided(strand, site(join), newExons - 1).withExon(arrival(join), site))
        .orElseGet(() -> arm(List.of(), site));
  }

  private List<Arm> arms(Strand strand, List<List<Integer>> transcripts, int site, int newExons) {
    List<Arm> arms = transcripts.stream().map(bounds -> arm(bounds, site)).toList();
    if (newExons > 0 && Collections.min(arms).basis() != Basis.KNOWN_SITE) {
      Optional<Join> partner = partner(strand, transcripts, site);
      if (partner.isPresent()) {
        List<Arm> before = arms(strand, transcripts, site(partner.get()), newExons - 1);
        Arm best = Collections.min(before);
        if (best.basis() != Basis.LOOSE_END) {
          int outer = arrival(partner.get());
          return before.stream()
              .map(arm -> (arm.compareTo(best) == 0 ? arm : best).withExon(outer, site))
              .toList();
        }
      }
    }
    return arms;
  }

  /** A transcript up to {@code site}, with the exon that is there or nearest made to end at it. */
  private Arm arm(List<Integer> bounds, int site) {
    int kept = 0;
    while (kept < bounds.size() && bounds.get(kept) <= site) {
      kept += 2;
    }
    if (kept == 0 || site - bounds.get(kept - 1) > MAX_NEW_BASES) {
      int outer =
          Math.max(site - LOOSE_END_LENGTH + 1, sign == Arm.LEFT ? 1 : 1 - Integer.MAX_VALUE);
      return new Arm(Basis.LOOSE_END, 0, List.of(outer, site));
    }
    int shift = site - bounds.get(kept - 1);
    List<Integer> arm = new ArrayList<>(bounds.subList(0, kept));
    arm.set(kept - 1, site);
    Basis basis =
        shift == 0 ? Basis.KNOWN_SITE : shift < 0 ? Basis.SHORTER_EXON : Basis.LONGER_EXON;
    return new Arm(basis, Math.abs(shift), arm);
  }

  /** The commonest new junction into an exon that ends at {@code site} and is new at both ends. */
  private Optional<Join> partner(Strand strand, List<List<Integer>> transcripts, int site) {
    Join best = null;
    for (List<Join> joins : arrivals.subMap(site - MAX_NEW_BASES, false, site, true).values()) {
      Join join =
          joins.stream().filter(any -> !any.strand().opposes(strand)).findFirst().orElse(null);
      if (join != null
          && (best == null || join.reads() >= best.reads())
          && transcripts.stream().noneMatch(bounds -> contradicts(bounds, arrival(join), site))) {
        best = join;
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Whether a transcript has an exon that begins at {@code outer}, or a whole intron before {@code
   * site}.
   */
  private static boolean contradicts(List<Integer> bounds, int outer, int site) {
    for (int i = 2; i < bounds.size(); i += 2) {
      if (bounds.get(i) == outer || (bounds.get(i - 1) >= outer && bounds.get(i) <= site)) {
        return true;
      }
    }
    return false;
  }

  /** The end of {@code join} that is on this side. */
  private int site(Join join) {
    return sign == Arm.LEFT ? join.left() : -join.right();
  }

  private int arrival(Join join) {
    return sign == Arm.LEFT ? join.right() : -join.left();
  }
}
