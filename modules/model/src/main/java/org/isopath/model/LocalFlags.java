package org.isopath.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.Form;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.Transcript;

/** Finds the reasons to doubt what one sample says about some forms. */
final class LocalFlags {
  /** Smaller differences between junctions and exon bodies are usual in real libraries. */
  private static final double DISAGREEING_RATIO = 2;

  /** The normal quantile of a two-sided p-value of 0.001. */
  private static final double DISAGREEING_Z = 3.29;

  private LocalFlags() {}

  static Set<Flag> of(Island island, List<Form> forms, LocalCounts all, LocalCounts junctions) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (IntStream.range(0, forms.size()).anyMatch(form -> disagree(all, junctions, form))) {
      flags.add(Flag.JUNCTIONS_AND_EXONS_DISAGREE);
    }
    if (forms.stream().anyMatch(form -> hasGuessedEnd(island, form, forms))) {
      flags.add(Flag.GUESSED_END);
    }
    return flags;
  }

  /** Whatever its share, a form's own fragments fall on its junctions in a known proportion. */
  private static boolean disagree(LocalCounts all, LocalCounts junctions, int form) {
    double share = junctions.uniqueLengths()[form] / all.uniqueLengths()[form];
    if (!(share > 0 && share < 1)) {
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
  private static boolean hasGuessedEnd(Island island, Form form, List<Form> forms) {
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
