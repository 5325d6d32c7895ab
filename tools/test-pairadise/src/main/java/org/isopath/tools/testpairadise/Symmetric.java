package org.isopath.tools.testpairadise;

/** A symmetric 2 by 2 matrix whose rows are the reference group and the test group. */
record Symmetric(double reference, double test, double cross) {
  double determinant() {
    return reference * test - cross * cross;
  }

  Symmetric inverse() {
    double determinant = determinant();
    return new Symmetric(test / determinant, reference / determinant, -cross / determinant);
  }

  Symmetric plusDiagonal(double amount) {
    return new Symmetric(reference + amount, test + amount, cross);
  }

  /** The quadratic form of the vector (x, y). */
  double form(double x, double y) {
    return reference * x * x + 2 * cross * x * y + test * y * y;
  }
}
