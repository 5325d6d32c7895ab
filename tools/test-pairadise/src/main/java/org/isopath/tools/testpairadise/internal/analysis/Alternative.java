package org.isopath.tools.testpairadise.internal.analysis;

import java.util.function.DoubleUnaryOperator;
import org.isopath.core.Words;

/** How psi in the test group may differ from psi in the reference group. */
public enum Alternative {
  TWO_SIDED,
  GREATER,
  LESS;

  /** The p-value of no difference of this kind beyond {@code least}. */
  double pValue(Inference inference, double least) {
    double half = inference.pValue() / 2;
    double ofNone =
        this == TWO_SIDED ? 2 * half : inference.rises() == (this == GREATER) ? half : 1 - half;
    // The wider null holds the narrower one, so it cannot be the easier to reject.
    return Math.min(1, least == 0 ? ofNone : Math.max(ofNone, beyond(inference, least)));
  }

  /** The chance of an estimate so far out if the true difference is just the least one. */
  private double beyond(Inference inference, double least) {
    DoubleUnaryOperator tail = inference.tail();
    double delta = inference.deltaPsi();
    return switch (this) {
      case GREATER -> tail.applyAsDouble(delta - least);
      case LESS -> tail.applyAsDouble(-delta - least);
      case TWO_SIDED ->
          tail.applyAsDouble(Math.abs(delta) - least) + tail.applyAsDouble(Math.abs(delta) + least);
    };
  }

  @Override
  public String toString() {
    return Words.hyphenated(this);
  }
}
