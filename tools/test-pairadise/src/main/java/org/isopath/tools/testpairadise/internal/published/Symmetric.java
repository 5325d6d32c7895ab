package org.isopath.tools.testpairadise.internal.published;

/** A symmetric 2 by 2 matrix whose rows are the reference group and the test group. */
public record Symmetric(double reference, double test, double cross) {
  /** An optimiser that heads for a variance of 0 stops below this. */
  private static final double NO_VARIANCE = 1e-6;

  public double determinant() {
    return reference * test - cross * cross;
  }

  public Symmetric inverse() {
    double determinant = determinant();
    return new Symmetric(test / determinant, reference / determinant, -cross / determinant);
  }

  public Symmetric plusDiagonal(double amount) {
    return new Symmetric(reference + amount, test + amount, cross);
  }

  /** The correlation, if this is a covariance and both variables vary; otherwise NaN. */
  public double correlation() {
    return Math.min(reference, test) < NO_VARIANCE
        ? Double.NaN
        : cross / Math.sqrt(reference * test);
  }

  /** The quadratic form of the vector (x, y). */
  public double form(double x, double y) {
    return reference * x * x + 2 * cross * x * y + test * y * y;
  }
}
