package org.isopath.model;

import java.util.Arrays;
import java.util.List;
import org.isopath.counts.ExonPath;
import org.isopath.graph.Form;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.jspecify.annotations.Nullable;

/**
 * The stretch in which some forms differ: between the last segment of their common beginning and
 * the first of their common end. It holds the one rule by which fragments are counted and effective
 * lengths are found. A fragment counts if it reaches into the window or across it, and it fits the
 * forms that both of its reads follow there, whatever they do outside.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays of this class only, where maps are slow.
final class Window {
  /** Stands for the entry of forms that begin differently. */
  private static final int NO_ENTRY = -1;

  private static final int NO_EXIT = Integer.MAX_VALUE;
  private static final Strand[] STRANDS = Strand.values();

  /** A step that some forms take, linked to the others from the same segment. */
  private static final class Step {
    final int to;
    final @Nullable Step next;
    FormSet forms = FormSet.NONE;
    boolean junction;

    Step(int to, @Nullable Step next) {
      this.to = to;
      this.next = next;
    }
  }

  private final Isoform[] chains;
  private final int entry;
  private final int exit;
  private final FormSet all;
  private final Island island;

  /** The forms that have no junction which another form lacks. */
  private final FormSet unspliced;

  /** By the ordinal of a strand. */
  private final FormSet[] notOpposing = new FormSet[STRANDS.length];

  /** The segment at index 0 of the two tables below. */
  private final int base;

  private final FormSet[] having;
  private final @Nullable Step[] steps;

  Window(Island island, List<Form> forms) {
    this.island = island;
    if (forms.size() < 2 || forms.size() > FormSet.CAPACITY) {
      throw new IllegalArgumentException("cannot compare " + forms.size() + " forms");
    }
    chains = new Isoform[forms.size()];
    FormSet every = FormSet.NONE;
    for (int form = 0; form < chains.length; form++) {
      chains[form] = forms.get(form).isoform();
      every = every.with(form);
    }
    all = every;
    Isoform first = chains[0];
    int before = shared(false);
    int after = shared(true);
    entry = before == 0 ? NO_ENTRY : first.segment(before - 1);
    exit = after == 0 ? NO_EXIT : first.segment(first.size() - after);
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (Isoform chain : chains) {
      lowest = Math.min(lowest, chain.first());
      highest = Math.max(highest, chain.last());
    }
    base = Math.max(lowest, entry);
    having = new FormSet[Math.max(0, Math.min(highest, exit) - base + 1)];
    steps = new Step[having.length];
    Arrays.fill(having, FormSet.NONE);
    Arrays.fill(notOpposing, FormSet.NONE);
    for (int form = 0; form < chains.length; form++) {
      tabulate(form);
    }
    FormSet without = FormSet.NONE;
    for (int form = 0; form < chains.length; form++) {
      without = hasTellingJunction(chains[form]) ? without : without.with(form);
    }
    unspliced = without;
    for (int i = 0; i < steps.length; i++) {
      for (Step step = steps[i]; step != null; step = step.next) {
        step.junction = tellsBySplicing(base + i, step);
      }
    }
  }

  int entry() {
    return entry;
  }

  int exit() {
    return exit;
  }

  /** Whether what runs from segment {@code first} to {@code last} reaches in or across. */
  boolean isReached(int first, int last) {
    return first < exit && last > entry;
  }

  /** The forms that both reads of {@code path} follow. */
  FormSet fitting(ExonPath path) {
    return fitting(path.left()).and(fitting(path.right())).and(notOpposing(path.strand()));
  }

  /** The forms that can give a fragment of this strand. A gene may have transcripts on both. */
  FormSet notOpposing(Strand strand) {
    return notOpposing[strand.ordinal()];
  }

  /** The forms that consecutive {@code segments} follow. */
  FormSet fitting(int[] segments) {
    FormSet forms = all;
    for (int i = 0; i < segments.length; i++) {
      forms = forms.and(i == 0 ? having(segments[0]) : joining(segments[i - 1], segments[i]));
    }
    return forms;
  }

  /** The forms that have {@code segment}; all of them if it is outside. */
  FormSet having(int segment) {
    if (!isReached(segment, segment)) {
      return all;
    }
    return isTabulated(segment) ? having[segment - base] : FormSet.NONE;
  }

  /** The forms that step from one segment to the other; all of them if the step is outside. */
  FormSet joining(int from, int to) {
    if (!isReached(from, to)) {
      return all;
    }
    Step step = step(from, to);
    return step == null ? FormSet.NONE : step.forms;
  }

  /** Of two forms, the one that has all of an intron which the other splices out; otherwise -1. */
  int retainingForm() {
    if (chains.length != 2 || entry == NO_ENTRY || exit == NO_EXIT || unspliced.size() != 1) {
      return -1;
    }
    int form = unspliced.contains(0) ? 0 : 1;
    return joining(entry, exit).contains(1 - form) ? form : -1;
  }

  /** Whether a read of {@code path} takes a step that {@link #isJunction}. */
  boolean hasJunction(ExonPath path) {
    return hasJunction(path.left()) || hasJunction(path.right());
  }

  private boolean hasJunction(int[] read) {
    for (int i = 1; i < read.length; i++) {
      if (isJunction(read[i - 1], read[i])) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a step tells forms apart by splicing. A form without such a junction, as a retained
   * intron is, shows only where reads run on into its own bases, so there that counts too.
   */
  boolean isJunction(int from, int to) {
    if (!isReached(from, to)) {
      return false;
    }
    Step step = step(from, to);
    return step == null ? !island.touch(from, to) : step.junction;
  }

  private boolean tellsBySplicing(int from, Step step) {
    FormSet forms = step.forms;
    return !forms.equals(all)
        && (!island.touch(from, step.to)
            || (forms.and(unspliced).size() > 0
                && !(forms.equals(having(from)) && forms.equals(having(step.to)))));
  }

  private boolean isTabulated(int segment) {
    return segment >= base && segment - base < having.length;
  }

  private @Nullable Step step(int from, int to) {
    Step step = isTabulated(from) ? steps[from - base] : null;
    while (step != null && step.to != to) {
      step = step.next;
    }
    return step;
  }

  private void tabulate(int form) {
    Isoform chain = chains[form];
    for (Strand strand : STRANDS) {
      if (!chain.strand().opposes(strand)) {
        notOpposing[strand.ordinal()] = notOpposing[strand.ordinal()].with(form);
      }
    }
    for (int i = 0; i < chain.size(); i++) {
      int segment = chain.segment(i);
      if (isTabulated(segment)) {
        having[segment - base] = having[segment - base].with(form);
        if (i + 1 < chain.size()) {
          Step step = step(segment, chain.segment(i + 1));
          if (step == null) {
            step = new Step(chain.segment(i + 1), steps[segment - base]);
            steps[segment - base] = step;
          }
          step.forms = step.forms.with(form);
        }
      }
    }
  }

  private boolean hasTellingJunction(Isoform chain) {
    for (int i = 1; i < chain.size(); i++) {
      int from = chain.segment(i - 1);
      if (!island.touch(from, chain.segment(i)) && !joining(from, chain.segment(i)).equals(all)) {
        return true;
      }
    }
    return false;
  }

  /** {@code form} with the segments that {@code host} has outside. */
  Isoform embedded(Isoform form, Isoform host) {
    Isoform begun = entry == NO_ENTRY ? form : form.precededAsIn(host);
    return exit == NO_EXIT ? begun : begun.followedAsIn(host);
  }

  /**
   * How many segments all forms have in common at their beginning, or at their end. None count if
   * they are the whole of a form, such as the short one of two 3′ UTRs: it has no other fragments.
   */
  private int shared(boolean atEnd) {
    Isoform first = chains[0];
    int shared = first.size();
    for (Isoform chain : chains) {
      int same = 0;
      while (same < Math.min(shared, chain.size())
          && chain.segment(atEnd ? chain.size() - 1 - same : same)
              == first.segment(atEnd ? first.size() - 1 - same : same)) {
        same++;
      }
      shared = same;
    }
    for (Isoform chain : chains) {
      shared = chain.size() == shared ? 0 : shared;
    }
    return shared;
  }
}
