package org.isopath.tools.buildsplicegraph.internal.novel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.Strand;
import org.isopath.tools.buildsplicegraph.internal.novel.FlankingExons.Basis;

/**
 * Builds the left or the right {@link FlankingExons} of new junctions, in that side's coordinates.
 */
final class JunctionSide {
  /** Most inner exons are far shorter than this; a longer new one needs further evidence. */
  private static final int USUAL_EXON = 500;

  /**
   * The most that the reads of the two junctions of a longer new exon may differ by, as a ratio.
   */
  private static final double MAX_IMBALANCE = 10;

  /** The length of the placeholder for an exon of which only the splice site is known. */
  static final int PLACEHOLDER_LENGTH = 100;

  /** The most new exons in a row. */
  private static final int MAX_NEW_EXONS = 20;

  private final int sign;
  private final JunctionRules rules;

  /** The new junctions, by the first base of the exon that they lead into from this side. */
  private final NavigableMap<Integer, List<PooledJunction>> arrivals = new TreeMap<>();

  JunctionSide(int sign, List<PooledJunction> novel, JunctionRules rules) {
    this.sign = sign;
    this.rules = rules;
    for (PooledJunction junction : novel) {
      arrivals.computeIfAbsent(arrival(junction), base -> new ArrayList<>()).add(junction);
    }
  }

  /** The flank that each transcript of {@code gene} gives to {@code join}. */
  List<FlankingExons> flanks(StrandedGene gene, PooledJunction junction) {
    List<List<Integer>> transcripts = new ArrayList<>();
    for (AnnotatedTranscript transcript : gene.transcripts()) {
      transcripts.add(FlankingExons.bounds(transcript.exons(), sign));
    }
    return flanks(gene.strand(), transcripts, junction, MAX_NEW_EXONS);
  }

  /** The flank of a junction that no transcript guides: new exons, and then a placeholder exon. */
  FlankingExons unguided(PooledJunction junction) {
    return unguided(junction, MAX_NEW_EXONS);
  }

  private FlankingExons unguided(PooledJunction junction, int newExons) {
    return partner(junction.strand(), List.of(), junction, true)
        .filter(next -> newExons > 0 && next.strand() == junction.strand())
        .map(next -> unguided(next, newExons - 1).withExon(arrival(next), site(junction)))
        .orElseGet(() -> flank(List.of(), site(junction)));
  }

  private List<FlankingExons> flanks(
      Strand strand, List<List<Integer>> transcripts, PooledJunction junction, int newExons) {
    int site = site(junction);
    List<FlankingExons> flanks = transcripts.stream().map(bounds -> flank(bounds, site)).toList();
    Basis basis = Collections.min(flanks).basis();
    if (newExons > 0 && basis != Basis.KNOWN_SITE) {
      Optional<PooledJunction> partner =
          partner(strand, transcripts, junction, basis == Basis.PLACEHOLDER);
      if (partner.isPresent()) {
        List<FlankingExons> before = flanks(strand, transcripts, partner.get(), newExons - 1);
        FlankingExons best = Collections.min(before);
        if (best.basis() != Basis.PLACEHOLDER) {
          int outer = arrival(partner.get());
          return before.stream()
              .map(flank -> (flank.compareTo(best) == 0 ? flank : best).withExon(outer, site))
              .toList();
        }
      }
    }
    return flanks;
  }

  /** A transcript up to {@code site}, with the exon that is there or nearest made to end at it. */
  private FlankingExons flank(List<Integer> bounds, int site) {
    int kept = 0;
    while (kept < bounds.size() && bounds.get(kept) <= site) {
      kept += 2;
    }
    if (kept == 0 || site - bounds.get(kept - 1) > rules.maxExtension()) {
      int outer =
          Math.max(
              site - PLACEHOLDER_LENGTH + 1,
              sign == FlankingExons.LEFT ? 1 : 1 - Integer.MAX_VALUE);
      return new FlankingExons(Basis.PLACEHOLDER, 0, List.of(outer, site));
    }
    int shift = site - bounds.get(kept - 1);
    List<Integer> flank = new ArrayList<>(bounds.subList(0, kept));
    flank.set(kept - 1, site);
    Basis basis =
        shift == 0 ? Basis.KNOWN_SITE : shift < 0 ? Basis.SHORTER_EXON : Basis.LONGER_EXON;
    return new FlankingExons(basis, Math.abs(shift), flank);
  }

  /**
   * The new junction into an exon that is new at both ends and ends at {@code junction}: the
   * commonest one within a usual exon's length. Failing that, and if {@code mayBeLong}, the nearest
   * one with a like number of reads.
   */
  private Optional<PooledJunction> partner(
      Strand strand, List<List<Integer>> transcripts, PooledJunction junction, boolean mayBeLong) {
    int site = site(junction);
    int reach = mayBeLong ? rules.maxNewExon() : Math.min(USUAL_EXON, rules.maxNewExon());
    PooledJunction best = null;
    int lowest = (int) Math.max(Integer.MIN_VALUE, (long) site - reach);
    for (List<PooledJunction> junctions :
        arrivals.subMap(lowest, false, site, true).descendingMap().values()) {
      PooledJunction next =
          junctions.stream().filter(any -> !any.strand().opposes(strand)).findFirst().orElse(null);
      if (next == null
          || transcripts.stream().anyMatch(bounds -> contradicts(bounds, arrival(next), site))) {
        continue;
      }
      if (site - arrival(next) < USUAL_EXON) {
        best = best == null || next.reads() > best.reads() ? next : best;
      } else if (best != null) {
        break;
      } else if (Math.max(next.reads(), junction.reads())
          <= MAX_IMBALANCE * Math.min(next.reads(), junction.reads())) {
        return Optional.of(next);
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
  private int site(PooledJunction junction) {
    return sign == FlankingExons.LEFT ? junction.left() : -junction.right();
  }

  private int arrival(PooledJunction junction) {
    return sign == FlankingExons.LEFT ? junction.right() : -junction.left();
  }
}
