package org.isopath.stats.internal;

/** Shares on the scale of their log odds. */
public final class Logits {
  private Logits() {}

  /** The share that has these log odds, with the same bits on every machine. */
  public static double logistic(double logit) {
    return 1 / (1 + FastMath.exp(-logit));
  }
}
