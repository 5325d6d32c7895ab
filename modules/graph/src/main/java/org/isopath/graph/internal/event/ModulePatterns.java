package org.isopath.graph.internal.event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isopath.graph.Form;
import org.isopath.graph.Interval;
import org.isopath.graph.SpliceModule.Pattern;

/** Names the shape of a module from the exons of its isoforms. */
final class ModulePatterns {
  private final Locus locus;
  private final Set<Interval> lowest = new HashSet<>();
  private final Set<Interval> highest = new HashSet<>();
  private final Set<Interval> inner = new HashSet<>();
  private final Set<Integer> exonCounts = new HashSet<>();

  private ModulePatterns(Locus locus, List<Form> isoforms) {
    this.locus = locus;
    for (Form form : isoforms) {
      List<Interval> exons = locus.island().exons(form.isoform());
      lowest.add(exons.get(0));
      highest.add(exons.get(exons.size() - 1));
      inner.addAll(exons.subList(1, Math.max(1, exons.size() - 1)));
      exonCounts.add(exons.size());
    }
  }

  static Pattern of(Locus locus, List<Form> isoforms, boolean openLow, boolean openHigh) {
    ModulePatterns shape = new ModulePatterns(locus, isoforms);
    if (openLow && openHigh) {
      return Pattern.COMPLEX;
    }
    if (openLow || openHigh) {
      return shape.terminal(openLow);
    }
    if (isoforms.size() == 2 && shape.exonCounts.equals(Set.of(1, 2))) {
      return Pattern.RETAINED_INTRON;
    }
    return shape.exonCounts.equals(Set.of(2)) ? shape.sites() : shape.cassettes();
  }

  private Pattern terminal(boolean low) {
    boolean simple = exonCounts.equals(Set.of(2)) && (low ? highest : lowest).size() == 1;
    if (locus.lowEnd(low, !low)) {
      return simple ? Pattern.ALTERNATIVE_FIRST_EXON : Pattern.COMPLEX_START;
    }
    return simple ? Pattern.ALTERNATIVE_LAST_EXON : Pattern.COMPLEX_END;
  }

  private Pattern sites() {
    if (highest.size() == 1) {
      return locus.lowEnd(Pattern.ALTERNATIVE_5_SITE, Pattern.ALTERNATIVE_3_SITE);
    }
    return lowest.size() == 1
        ? locus.lowEnd(Pattern.ALTERNATIVE_3_SITE, Pattern.ALTERNATIVE_5_SITE)
        : Pattern.ALTERNATIVE_5_AND_3_SITES;
  }

  private Pattern cassettes() {
    if (lowest.size() > 1 || highest.size() > 1 || innerExonsOverlap()) {
      return Pattern.COMPLEX;
    }
    if (exonCounts.equals(Set.of(3))) {
      return Pattern.MUTUALLY_EXCLUSIVE_EXONS;
    }
    return inner.size() == 1 ? Pattern.SKIPPED_EXON : Pattern.SKIPPED_EXONS;
  }

  private boolean innerExonsOverlap() {
    List<Interval> exons = new ArrayList<>(inner);
    exons.sort(Comparator.comparingInt(Interval::start));
    for (int i = 1; i < exons.size(); i++) {
      if (exons.get(i).start() <= exons.get(i - 1).end()) {
        return true;
      }
    }
    return false;
  }
}
