package org.isopath.tools.testpairadise.internal.published;

import java.util.List;

/**
 * How a published model builds a pair's covariance from its parameters. The parameters are signed
 * standard deviations, so that a variance of 0 is an ordinary point for an optimiser.
 */
public enum CovarianceForm {
  /**
   * The subject's, the reference group's and the test group's (Demirdjian 2018, eq. 2.3 to 2.5).
   */
  ADDITIVE {
    @Override
    List<double[]> starts() {
      return List.of(
          new double[] {0.5, 0.3, 0.3}, new double[] {0.1, 1, 0.1}, new double[] {0.1, 0.1, 1});
    }

    @Override
    Symmetric covariance(double[] sd) {
      double subject = sd[0] * sd[0];
      return new Symmetric(subject + sd[1] * sd[1], subject + sd[2] * sd[2], subject);
    }

    @Override
    double[] gradient(double[] sd, Symmetric slope) {
      return new double[] {
        2 * sd[0] * (slope.reference() + slope.test() + slope.cross()),
        2 * sd[1] * slope.reference(),
        2 * sd[2] * slope.test()
      };
    }
  },

  /** The subject's, and one for both groups. */
  ADDITIVE_EQUAL {
    @Override
    List<double[]> starts() {
      return List.of(new double[] {1, 0.1}, new double[] {0.1, 1});
    }

    @Override
    Symmetric covariance(double[] sd) {
      return ADDITIVE.covariance(new double[] {sd[0], sd[1], sd[1]});
    }

    @Override
    double[] gradient(double[] sd, Symmetric slope) {
      double[] apart = ADDITIVE.gradient(new double[] {sd[0], sd[1], sd[1]}, slope);
      return new double[] {apart[0], apart[1] + apart[2]};
    }
  },

  /** Any covariance (eq. 2.1), as its symmetric square root: two diagonal entries and the other. */
  FREE {
    @Override
    List<double[]> starts() {
      return List.of(
          new double[] {0.6, 0.6, 0.3}, new double[] {1, 0.2, -0.1}, new double[] {0.2, 1, -0.1});
    }

    @Override
    Symmetric covariance(double[] root) {
      double shared = root[2] * root[2];
      return new Symmetric(
          root[0] * root[0] + shared, root[1] * root[1] + shared, root[2] * (root[0] + root[1]));
    }

    @Override
    double[] gradient(double[] root, Symmetric slope) {
      return new double[] {
        2 * root[0] * slope.reference() + root[2] * slope.cross(),
        2 * root[1] * slope.test() + root[2] * slope.cross(),
        2 * root[2] * (slope.reference() + slope.test()) + (root[0] + root[1]) * slope.cross()
      };
    }
  };

  /** Where to start searches: the likelihood may have a maximum for each source of variance. */
  abstract List<double[]> starts();

  abstract Symmetric covariance(double[] parameters);

  /** The derivatives by the parameters, from those by the entries of the covariance. */
  abstract double[] gradient(double[] parameters, Symmetric slope);
}
