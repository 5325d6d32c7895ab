package org.isopath.tools.testpairadise.internal.published;

/**
 * What an event's pairs say if the covariance of their logits is known.
 *
 * @param root the signed root of the likelihood ratio statistic, standard normal under the null
 * @param delta the difference of the mean logits
 * @param error the standard error of the difference in psi
 */
public record Fit(
    double root,
    double delta,
    double psiReference,
    double psiTest,
    double error,
    Symmetric covariance) {

  public double deltaPsi() {
    return psiTest - psiReference;
  }
}
