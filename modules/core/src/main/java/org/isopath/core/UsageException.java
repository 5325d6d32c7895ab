package org.isopath.core;

import org.jspecify.annotations.Nullable;

/** A fault in the command line, which ends a tool with exit status 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  /** Refuses the command line with {@code message} unless {@code condition} holds. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new UsageException(message);
    }
  }

  /** Refuses a value of {@code option} that is not from {@code min} to {@code max}; null passes. */
  public static void requireRange(String option, @Nullable Number value, double min, double max) {
    require(
        value == null || (value.doubleValue() >= min && value.doubleValue() <= max),
        option + " must be from " + Numbers.format(min) + " to " + Numbers.format(max));
  }
}
