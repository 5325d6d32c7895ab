package org.isopath.model.internal.library;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.internal.Coverage;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.Form;
import org.isopath.graph.Gene;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Transcript;
import org.isopath.model.LocalCounts;
import org.jspecify.annotations.Nullable;

/**
 * Finds the reasons to doubt what one sample says about the forms of an event, a module or a gene.
 */
public final class Flags {
  /** Smaller differences between junctions and exon bodies are usual in real libraries. */
  private static final double DISAGREEING_RATIO = 2;

  /** The normal quantile of a two-sided p-value of 0.001. */
  private static final double DISAGREEING_Z = 3.29;

  /**
   * An exon shorter than a read has next to no fragments without a junction, and so nothing to
   * compare.
   */
  private static final double LEAST_BODY_SHARE = 0.05;

  /** A segment has lost many reads if this share of them, and this many, were multi-mapped. */
  private static final double MULTIMAPPED_SHARE = 0.2;

  private static final int MULTIMAPPED_FRAGMENTS = 5;

  private final Island island;
  private final IslandCounts counts;
  private final int[] multimapped;
  private double @Nullable [] kept;

  /** Serves one sample in one island, on one thread. */
  public Flags(Island island, IslandCounts counts) {
    this.island = island;
    this.counts = counts;
    multimapped =
        counts
            .coverage()
            .map(coverage -> coverage.track(Coverage.Track.MULTIMAPPED))
            .orElse(new int[0]);
  }

  /** The flags of an event or a module. */
  public Set<Flag> of(List<Form> forms, LocalCounts all, LocalCounts junctions) {
    Set<Flag> flags = of(forms);
    for (int form = 0; form < forms.size(); form++) {
      if (disagree(all, junctions, form)) {
        flags.add(Flag.JUNCTIONS_AND_EXONS_DISAGREE);
      }
    }
    return flags;
  }

  /** The flags of a gene's whole transcripts. */
  public Set<Flag> of(Gene gene) {
    return of(
        gene.transcripts().stream()
            .map(
                one ->
                    new Form(one.isoform(), List.of(one), one.origin() == Transcript.Origin.NOVEL))
            .toList());
  }

  /** The flags that need no counts by form. */
  public Set<Flag> of(List<Form> forms) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Form form : forms) {
      if (lostManyReads(form.isoform())) {
        flags.add(Flag.MULTIMAPPED);
      }
      if (hasGuessedEnd(form, forms)) {
        flags.add(Flag.GUESSED_END);
      }
    }
    return flags;
  }

  private boolean lostManyReads(Isoform isoform) {
    for (int i = 0; i < isoform.size(); i++) {
      int segment = isoform.segment(i);
      int lost = segment < multimapped.length ? multimapped[segment] : 0;
      if (lost >= MULTIMAPPED_FRAGMENTS && lost > MULTIMAPPED_SHARE * (lost + kept()[segment])) {
        return true;
      }
    }
    return false;
  }

  /** By segment: the counted fragments that touch it. */
  private double[] kept() {
    if (kept == null) {
      kept = new double[island.segmentCount()];
      for (PathCount count : counts.paths()) {
        ExonPath path = count.path();
        for (int segment : path.left()) {
          kept[segment] += count.fragments();
        }
        for (int segment : path.right()) {
          kept[segment] += Arrays.binarySearch(path.left(), segment) < 0 ? count.fragments() : 0;
        }
      }
    }
    return kept;
  }

  /** Whatever its share, a form's own fragments fall on its junctions in a known proportion. */
  private static boolean disagree(LocalCounts all, LocalCounts junctions, int form) {
    double share = junctions.uniqueLengths()[form] / all.uniqueLengths()[form];
    if (!(share > 0 && share < 1 - LEAST_BODY_SHARE)) {
      return false;
    }
    double total = all.uniqueCounts()[form];
    double spliced = junctions.uniqueCounts()[form];
    double ratio = spliced / share / ((total - spliced) / (1 - share));
    double deviance =
        2 * (term(spliced, total * share) + term(total - spliced, total * (1 - share)));
    return Math.max(ratio, 1 / ratio) > DISAGREEING_RATIO
        && deviance > DISAGREEING_Z * DISAGREEING_Z;
  }

  private static double term(double observed, double expected) {
    return observed > 0 ? observed * Math.log(observed / expected) : 0;
  }

  /** Whether a novel form has bases in a first or last exon that no annotated form has. */
  private boolean hasGuessedEnd(Form form, List<Form> forms) {
    for (Transcript transcript : form.novel() ? form.transcripts() : List.<Transcript>of()) {
      List<Interval> exons = island.exons(transcript.isoform());
      for (int segment : form.isoform().segments()) {
        int start = island.start(segment);
        if ((start <= exons.get(0).end() || start >= exons.get(exons.size() - 1).start())
            && forms.stream()
                .noneMatch(other -> !other.novel() && other.isoform().positionOf(segment) >= 0)) {
          return true;
        }
      }
    }
    return false;
  }
}
