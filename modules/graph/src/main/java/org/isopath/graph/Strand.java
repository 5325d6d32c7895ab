package org.isopath.graph;

/** A strand of the genome. */
public enum Strand {
  PLUS("+"),
  MINUS("-"),
  UNKNOWN(".");

  private final String symbol;

  Strand(String symbol) {
    this.symbol = symbol;
  }

  /** The strand of {@code +} or {@code -}; any other symbol is unknown. */
  public static Strand of(char symbol) {
    return symbol == '+' ? PLUS : symbol == '-' ? MINUS : UNKNOWN;
  }

  public Strand opposite() {
    return this == PLUS ? MINUS : this == MINUS ? PLUS : UNKNOWN;
  }

  /** Whether both strands are known and differ. */
  public boolean opposes(Strand other) {
    return this != UNKNOWN && other == opposite();
  }

  @Override
  public String toString() {
    return symbol;
  }
}
