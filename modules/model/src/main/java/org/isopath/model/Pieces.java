package org.isopath.model;

import java.util.Arrays;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.model.internal.library.PathDistribution;
import org.isopath.model.internal.library.RunAction;

/**
 * A transcript cut only where a {@link Window} can tell one segment from the next. That leaves an
 * event three pieces at most, so all of their paths can be listed.
 */
final class Pieces {
  private final Window window;
  private final Strand strand;

  /** The position in the transcript at which each piece starts, and last the transcript's size. */
  private final int[] cuts;

  /** By piece: the forms that have it, and those that step into it as the transcript does. */
  private final FormSet[] having;

  private final FormSet[] entering;

  /** By piece: the junctions up to it that tell forms apart. */
  private final int[] junctions;

  /** The first piece behind the window's entry, and the last before its exit. */
  private final int from;

  private final int to;

  Pieces(Window window, Isoform transcript) {
    this.window = window;
    strand = transcript.strand();
    int[] starts = new int[transcript.size() + 1];
    having = new FormSet[transcript.size()];
    entering = new FormSet[transcript.size()];
    junctions = new int[transcript.size()];
    int size = 0;
    int before = 0;
    int notAfter = 0;
    for (int i = 0; i < transcript.size(); i++) {
      int segment = transcript.segment(i);
      if (i > 0 && !window.isReached(transcript.segment(i - 1), segment)) {
        continue;
      }
      FormSet has = window.having(segment);
      FormSet enters = i == 0 ? has : window.joining(transcript.segment(i - 1), segment);
      boolean atBound =
          i == 0 || transcript.segment(i - 1) <= window.entry() || segment >= window.exit();
      boolean junction = i > 0 && window.isJunction(transcript.segment(i - 1), segment);
      if (atBound || junction || !has.equals(enters) || !has.equals(having[size - 1])) {
        junctions[size] = i == 0 ? 0 : junctions[size - 1] + (junction ? 1 : 0);
        starts[size] = i;
        having[size] = has;
        entering[size++] = enters;
        before += segment <= window.entry() ? 1 : 0;
        notAfter += segment < window.exit() ? 1 : 0;
      }
    }
    starts[size] = transcript.size();
    cuts = Arrays.copyOf(starts, size + 1);
    from = before;
    to = notAfter - 1;
  }

  /**
   * Adds the fragments that so many {@code molecules} give on their own strand, as {@code form}.
   */
  void weigh(PathDistribution paths, double molecules, int form, PatternCounts sums) {
    Scale scale = new Scale(molecules * paths.effectiveLength(), form, sums);
    paths.forEachPath(cuts, from, to, scale);
    scale.flush();
  }

  /** Sums paths while their pattern stays the same, as it mostly does from one to the next. */
  private final class Scale implements RunAction {
    private final double fragments;
    private final int form;
    private final PatternCounts sums;
    private long low;
    private long high;
    private double all;
    private double onJunctions;

    Scale(double fragments, int form, PatternCounts sums) {
      this.fragments = fragments;
      this.form = form;
      this.sums = sums;
    }

    @Override
    public void accept(
        Strand side, int left, int leftLast, int right, int rightLast, double probability) {
      if (strand.opposes(side)) {
        return;
      }
      FormSet possible = window.notOpposing(side);
      long newLow = possible.low();
      long newHigh = possible.high();
      for (int piece = left; piece <= leftLast; piece++) {
        FormSet forms = piece == left ? having[piece] : entering[piece];
        newLow &= forms.low();
        newHigh &= forms.high();
      }
      for (int piece = right; piece <= rightLast; piece++) {
        FormSet forms = piece == right ? having[piece] : entering[piece];
        newLow &= forms.low();
        newHigh &= forms.high();
      }
      if (newLow != low || newHigh != high) {
        flush();
        low = newLow;
        high = newHigh;
      }
      all += probability;
      onJunctions += hasJunction(left, leftLast) || hasJunction(right, rightLast) ? probability : 0;
    }

    void flush() {
      FormSet pattern = new FormSet(low, high);
      if (pattern.contains(form)) {
        sums.weigh(pattern, form, fragments * all, fragments * onJunctions);
      }
      all = 0;
      onJunctions = 0;
    }
  }

  private boolean hasJunction(int first, int last) {
    return last > first && junctions[last] > junctions[first];
  }
}
