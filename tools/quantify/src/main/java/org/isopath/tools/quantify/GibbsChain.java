package org.isopath.tools.quantify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.stats.Rng;

/**
 * Samples abundances whose shares within each group have a symmetric Dirichlet prior, while the
 * fragments that a group expects have a flat one.
 *
 * <p>That prior is not conjugate, since shares are of molecules and isoforms differ in length. It
 * becomes so with two devices: the abundances of a group are gamma variates with a common rate that
 * is sampled too, and each group has one more fragment, which may come from anywhere in it. A step
 * assigns the fragments to isoforms, draws rates and abundances, and then tries {@link Exchanges}.
 */
final class GibbsChain implements Chain {

  /** Up to this many fragments of a class are assigned one by one. */
  private static final int FEW = 16;

  private final Mixture mixture;
  private final Groups groups;
  private final Rng rng;
  private final int[] observedGroups;
  private final List<Exchanges> exchanges = new ArrayList<>();
  private final double[] abundances;
  private final double[] assigned;
  private final double[] rates;
  private final double[] scratch;
  private double concentration;

  GibbsChain(Mixture data, Groups groups, double concentration, Rng rng) {
    boolean[] observed = groups.observedIn(data);
    this.observedGroups =
        IntStream.range(0, groups.count()).filter(group -> observed[group]).toArray();
    this.mixture = withExtraFragments(data, groups, observedGroups);
    this.groups = groups;
    this.concentration = concentration;
    this.rng = rng;
    for (int group : observedGroups) {
      if (groups.size(group) > 1) {
        exchanges.add(new Exchanges(mixture, groups.from(group), groups.to(group), rng));
      }
    }
    abundances = SharePosterior.nearMode(mixture, SharePosterior.NO_PRIOR).abundances();
    assigned = new double[abundances.length];
    scratch = new double[abundances.length];
    rates = new double[groups.count()];
    for (int group = 0; group < groups.count(); group++) {
      if (!observed[group]) {
        Arrays.fill(abundances, groups.from(group), groups.to(group), 0);
      }
    }
  }

  @Override
  public double[] step() {
    Arrays.fill(assigned, 0);
    for (int c = 0; c < mixture.classCount(); c++) {
      assign(c);
    }
    for (int group : observedGroups) {
      double shape = concentration * groups.size(group);
      rates[group] =
          Math.max(Double.MIN_NORMAL, rng.nextGamma(shape) / groups.sum(group, abundances));
      for (int d = groups.from(group); d < groups.to(group); d++) {
        double gamma = rng.nextGamma(concentration + assigned[d]);
        abundances[d] =
            Math.max(Exchanges.TINY, gamma / (rates[group] + mixture.effectiveLength(d)));
      }
    }
    for (Exchanges inGroup : exchanges) {
      inGroup.tryAll(abundances, concentration);
    }
    return abundances;
  }

  void setConcentration(double value) {
    concentration = value;
  }

  /** Adds what the last step says about the concentration. */
  void addTo(Concentration.Evidence evidence) {
    for (int group : observedGroups) {
      for (int d = groups.from(group); groups.size(group) > 1 && d < groups.to(group); d++) {
        evidence.add(
            assigned[d],
            Math.log(rates[group]) - Math.log(rates[group] + mixture.effectiveLength(d)));
      }
    }
  }

  private static Mixture withExtraFragments(Mixture data, Groups groups, int[] observedGroups) {
    Mixture.Builder builder = data.toBuilder();
    for (int group : observedGroups) {
      for (int d = groups.from(group); d < groups.to(group); d++) {
        builder.addEntry(d, data.effectiveLength(d));
      }
      builder.endClass(1);
    }
    return builder.build();
  }

  /** Deals the fragments of a class to its isoforms. */
  private void assign(int c) {
    int from = mixture.from(c);
    int size = mixture.to(c) - from;
    double count = mixture.count(c);
    if (size == 1) {
      assigned[mixture.isoform(from)] += count;
      return;
    }
    double total = 0;
    for (int i = 0; i < size; i++) {
      total += mixture.weight(from + i) * abundances[mixture.isoform(from + i)];
      scratch[i] = total;
    }
    int left = (int) count;
    if (count > left) {
      // The part of a fragment that weighted multi-mappers leave over.
      assigned[mixture.isoform(from + pick(size - 1))] += count - left;
    }
    int last = size - 1;
    for (; last > 0 && left > FEW; last--) {
      int taken = rng.nextBinomial(left, 1 - scratch[last - 1] / scratch[last]);
      assigned[mixture.isoform(from + last)] += taken;
      left -= taken;
    }
    if (last == 0) {
      assigned[mixture.isoform(from)] += left;
      return;
    }
    for (; left > 0; left--) {
      assigned[mixture.isoform(from + pick(last))]++;
    }
  }

  /** One of the entries up to {@code last}, by the running sums of their weights. */
  private int pick(int last) {
    double target = rng.nextDouble() * scratch[last];
    int below = 0;
    for (int i = 0; i < last; i++) {
      below += scratch[i] < target ? 1 : 0;
    }
    return below;
  }
}
