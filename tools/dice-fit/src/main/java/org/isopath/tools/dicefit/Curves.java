package org.isopath.tools.dicefit;

import java.util.Arrays;

/**
 * The estimated shares of one gene.
 *
 * @param shares by set of isoforms, then by time
 */
record Curves(Share[][] shares, boolean converged) {
  /** Gives the share of one set at one time. */
  @FunctionalInterface
  interface Source {
    Share at(int set, int time);
  }

  static Curves of(int sets, int times, Source source, boolean converged) {
    Share[][] shares = new Share[sets][times];
    for (int set = 0; set < sets; set++) {
      for (int time = 0; time < times; time++) {
        shares[set][time] = source.at(set, time);
      }
    }
    return new Curves(shares, converged);
  }

  /** The same share for every set and time. */
  static Curves filled(int sets, int times, Share share) {
    return of(sets, times, (set, time) -> share, true);
  }

  /** These curves without the times at which {@code fragments} is 0. */
  Curves onlyWhereSeen(double[] fragments) {
    Source seen = (set, time) -> fragments[time] > 0 ? shares[set][time] : Share.UNKNOWN;
    return of(shares.length, fragments.length, seen, converged);
  }

  /** The estimate of one set's share at each time. */
  double[] values(int set) {
    return Arrays.stream(shares[set]).mapToDouble(Share::value).toArray();
  }
}
