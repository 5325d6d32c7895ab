package org.isopath.model;

import java.util.List;
import org.isopath.graph.Form;
import org.isopath.model.internal.library.IntronReads;
import org.isopath.model.internal.library.IslandModel;

/**
 * Leaves a retained intron only the fragments of molecules that have all of it. If no transcript
 * retains it, the fit of transcripts has not taken off the unspliced RNA, so that is done here too.
 *
 * @param form the retaining form; -1 if there is nothing to take off
 * @param ofAll the part of its own fragments that it keeps
 * @param ofEnds the same for those over the ends of the intron
 * @param worth as in {@link IntronReads#worth}
 */
record IntronDiscount(int form, double ofAll, double ofEnds, double worth, boolean uneven) {
  static final IntronDiscount NONE = new IntronDiscount(-1, 1, 1, 1, false);

  static IntronDiscount of(IslandModel model, Window window, List<Form> forms) {
    int form = window.retainingForm();
    if (form < 0) {
      return NONE;
    }
    boolean listed = !forms.get(form).transcripts().isEmpty();
    return model
        .intron(window.entry(), window.exit(), forms.get(form).isoform().strand())
        .filter(reads -> reads.uneven() || !listed)
        .map(reads -> of(form, reads, listed ? reads.level().rate() : 0))
        .orElse(NONE);
  }

  /** Takes the rate of unspliced RNA that is {@code gone} from the counts already. */
  private static IntronDiscount of(int form, IntronReads reads, double gone) {
    double overEnds = (reads.overLeft() + reads.overRight()) / 2 / reads.junctionPlaces();
    double atEnds = reads.uneven() ? reads.excessRate() : overEnds - reads.level().rate();
    return new IntronDiscount(
        form,
        share(reads.excessRate(), reads.observedRate() - gone),
        share(atEnds, overEnds - gone),
        reads.worth(),
        reads.uneven());
  }

  void apply(PatternCounts sums) {
    if (form >= 0) {
      sums.all().discount(form, ofAll, worth);
      sums.spliced().discount(form, ofEnds, worth);
    }
  }

  /** Tells {@code observer} the shares that {@link #apply} leaves of all fragments. */
  LocalModel.PathObserver observed(LocalModel.PathObserver observer) {
    return form < 0
        ? observer
        : (path, fits, share) ->
            observer.counted(path, fits, fits.test(1 - form) ? share : share * ofAll * worth);
  }

  private static double share(double part, double whole) {
    return whole > 0 ? Math.max(0, Math.min(1, part / whole)) : 1;
  }
}
