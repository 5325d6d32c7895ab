package org.isopath.cohort.internal.rows;

import org.isopath.core.Numbers;

/** The answer to a question that the input may leave open. */
public enum Answer {
  TRUE("true"),
  FALSE("false"),
  UNKNOWN(Numbers.MISSING);

  private final String text;

  Answer(String text) {
    this.text = text;
  }

  public static Answer of(boolean value) {
    return value ? TRUE : FALSE;
  }

  @Override
  public String toString() {
    return text;
  }
}
