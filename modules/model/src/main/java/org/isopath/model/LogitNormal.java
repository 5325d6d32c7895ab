package org.isopath.model;

import org.isopath.model.internal.inference.LogitDensity;

/** A normal prior on the logit of psi, within limits that keep the odds finite. */
public record LogitNormal(double mean, double sd) {
  private static final double MAX_MEAN = 100;
  private static final double MIN_SD = 1e-3;
  private static final double MAX_SD = 50;

  public LogitNormal {
    if (!isInRange(mean, sd)) {
      throw new IllegalArgumentException("the prior's mean or SD is missing or out of range");
    }
  }

  /** The nearest prior that is within the limits. */
  public static LogitNormal clamped(double mean, double sd) {
    return new LogitNormal(
        Math.max(-MAX_MEAN, Math.min(MAX_MEAN, mean)), Math.max(MIN_SD, Math.min(MAX_SD, sd)));
  }

  public static boolean isInRange(double mean, double sd) {
    return Math.abs(mean) <= MAX_MEAN && sd >= MIN_SD && sd <= MAX_SD;
  }

  LogitDensity density() {
    return LogitDensity.normal(mean, sd);
  }
}
