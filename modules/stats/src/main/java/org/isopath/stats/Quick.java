package org.isopath.stats;

import org.isopath.stats.internal.FastMath;

/**
 * A fast logarithm and exponential.
 *
 * @deprecated kept for programs written against release 0.1.0; use {@link Math}
 */
@Deprecated
public final class Quick {
  private Quick() {}

  /** The logarithm of a normal number above 0. */
  public static double log(double x) {
    return FastMath.log(x);
  }

  public static double exp(double x) {
    return FastMath.exp(x);
  }
}
