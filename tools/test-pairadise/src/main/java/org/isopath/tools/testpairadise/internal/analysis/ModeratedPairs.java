package org.isopath.tools.testpairadise.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.cohort.internal.input.LearningOrder;
import org.isopath.cohort.internal.moderated.IsoformResult;
import org.isopath.cohort.internal.moderated.ModeratedTest;
import org.isopath.cohort.internal.moderated.ModuleResult;
import org.isopath.core.cli.Context;
import org.isopath.model.internal.library.EvidenceOption;
import org.isopath.tools.testpairadise.internal.input.PairedEvent;
import org.isopath.tools.testpairadise.internal.input.PairedEvents;
import org.isopath.tools.testpairadise.internal.input.Pairs;
import org.isopath.tools.testpairadise.internal.published.PublishedModel;
import org.isopath.tools.testpairadise.internal.published.Symmetric;

/** The default method: the moderated test of the cohort library, on the informative pairs. */
final class ModeratedPairs {
  private final PairedEvents events;
  private final ModeratedTest test;

  /** Learns from the events with the indices {@code tested}. */
  ModeratedPairs(PairedEvents events, int[] tested, Context context) {
    this.events = events;
    IntFunction<String> name =
        i -> {
          PairedEvent event = events.get(tested[i]);
          return event.id() + event.snp();
        };
    int[] order = LearningOrder.of(tested.length, name);
    List<EffectiveCounts> some =
        context
            .parallel()
            .map(
                Math.min(order.length, ModeratedTest.LEARNING_MODULES),
                i -> counts(events.get(tested[order[i]])));
    test =
        new ModeratedTest(
            Hypothesis.ofPairs(events.contrast(), events.pairs()),
            some,
            events.controls(),
            context);
  }

  Inference infer(int index) {
    PairedEvent event = events.get(index);
    ModuleResult result = test.test(counts(event));
    IsoformResult inclusion = result.isoform(0);
    double[][] shares = result.groupShares();
    double binomial = inclusion.pooled() * (1 - inclusion.pooled());
    double between = inclusion.variances().between() / binomial;
    double total = between + inclusion.variances().within() / binomial;
    Symmetric covariance = new Symmetric(total, total, between);
    return new Inference(
        shares[0][0],
        shares[1][0],
        PublishedModel.delta(Pairs.of(event), covariance),
        covariance,
        result.pValue(),
        shares[1][0] > shares[0][0],
        inclusion::tail,
        inclusion.margin(),
        result.flags(() -> events.get(index, EvidenceOption.Kind.JUNCTIONS).map(this::counts)));
  }

  /** Scaling the counts by their reliability raises the likelihood to that power. */
  private EffectiveCounts counts(PairedEvent event) {
    List<Fragments> samples =
        new ArrayList<>(Collections.nCopies(2 * events.pairs(), Fragments.none(2)));
    int[] kept = IntStream.range(0, events.pairs()).filter(event::isInformative).toArray();
    Pairs pairs = Pairs.of(event);
    for (int k = 0; k < pairs.samples(); k++) {
      int sample = 2 * kept[k / 2] + k % 2;
      double power = event.reliability().applyAsDouble(sample);
      double[] counts = {power * pairs.inclusion()[k], power * pairs.skipping()[k]};
      samples.set(sample, Fragments.unambiguous(counts, new double[] {pairs.lengthRatio()[k], 1}));
    }
    return EffectiveCounts.of(samples);
  }
}
