package org.isopath.tools.briefit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isopath.core.InputException;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.counts.Histogram;
import org.isopath.counts.Reads;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.model.StartDistribution;
import org.isopath.stats.Vectors;

/** Makes one fragment model of those of many cells, each weighted by its fragments. */
final class PooledFragments {
  private PooledFragments() {}

  static FragmentModel of(List<FragmentModel> models) {
    if (models.size() == 1) {
      return models.get(0);
    }
    FragmentModel deepest =
        Collections.max(models, Comparator.comparingDouble(PooledFragments::fragments));
    if (models.stream().anyMatch(model -> model.longReads().share() > 0)) {
      UsageException.require(
          models.stream().allMatch(model -> model.longReads().share() == 1),
          "--fraglen has models of both short and long reads, which cannot be pooled; give --own-fraglen");
      return models.get(0);
    }
    // A cell too shallow to measure its lengths or starts has defaults, which say nothing.
    List<FragmentModel> measured =
        models.stream().filter(model -> model.summary().lengthFragments() > 0).toList();
    double[] lengths =
        average(measured.isEmpty() ? models : measured, model -> model.lengths().probabilities());
    return FragmentModel.given(
            deepest.stamp(), reads(models, deepest), new LengthDistribution(lengths))
        .withStarts(starts(models, deepest))
        .withBias(deepest.bias());
  }

  private static Reads reads(List<FragmentModel> models, FragmentModel deepest) {
    long[] lengths = new long[Histogram.MAX_VALUE + 1];
    double pairs = 0;
    double sense = 0;
    double antisense = 0;
    for (FragmentModel model : models) {
      Reads reads = model.reads();
      if (reads.minOverhang() != deepest.reads().minOverhang()) {
        throw new InputException(
            "--fraglen: samples %s and %s were counted with different --min-overhang; count them alike, or give --own-fraglen"
                .formatted(Words.quoted(model.sample()), Words.quoted(deepest.sample())));
      }
      for (int i = 0; i < reads.lengths().values().length; i++) {
        lengths[reads.lengths().values()[i]] += reads.lengths().counts()[i];
      }
      pairs += reads.pairs();
      sense += reads.loneSense();
      antisense += reads.loneAntisense();
    }
    Reads own = deepest.reads();
    return new Reads(
        own.minOverhang(), Histogram.of(lengths), pairs, sense, antisense, own.strandError());
  }

  /** Averages the models that have the same ranges and bins as the deepest. */
  private static List<StartDistribution> starts(List<FragmentModel> models, FragmentModel deepest) {
    List<FragmentModel> alike =
        models.stream().filter(model -> shape(model).equals(shape(deepest))).toList();
    return IntStream.range(0, deepest.starts().size())
        .mapToObj(
            range ->
                new StartDistribution(
                    deepest.starts().get(range).minLength(),
                    average(alike, model -> model.starts().get(range).shares())))
        .toList();
  }

  private static List<List<Integer>> shape(FragmentModel model) {
    return model.starts().stream()
        .map(starts -> List.of(starts.minLength(), starts.shares().length))
        .toList();
  }

  private static double[] average(
      List<FragmentModel> models, Function<FragmentModel, double[]> sharesOf) {
    double[] sum = {};
    for (FragmentModel model : models) {
      double[] shares = sharesOf.apply(model);
      int size = Math.max(sum.length, shares.length);
      sum = Vectors.plus(Arrays.copyOf(sum, size), fragments(model), Arrays.copyOf(shares, size));
    }
    return Vectors.normalised(sum);
  }

  private static double fragments(FragmentModel model) {
    return model.reads().pairs() + model.reads().loneSense() + model.reads().loneAntisense();
  }
}
