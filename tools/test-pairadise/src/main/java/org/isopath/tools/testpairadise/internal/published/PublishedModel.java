package org.isopath.tools.testpairadise.internal.published;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.isopath.stats.internal.Maximiser;
import org.isopath.tools.testpairadise.internal.input.Pairs;
import org.isopath.tools.testpairadise.internal.published.MeanFitter.Maximum;
import org.isopath.tools.testpairadise.internal.published.MeanFitter.Means;

/**
 * The likelihood ratio tests of PAIRADISE and of rMATS's paired model, which estimate each event's
 * covariance from that event alone, once under each hypothesis.
 *
 * @param pseudocount what is added to every count
 */
public record PublishedModel(CovarianceForm form, double pseudocount) {
  /** Keeps a mean finite where a group has reads of one form only, and changes nothing else. */
  private static final double RIDGE = 1e-7;

  /** A prior with a standard deviation of 10. */
  private static final double WIDE_RIDGE = 0.01;

  private static final double MEAN_TOLERANCE = 1e-9;
  private static final double TOLERANCE = 1e-7;

  /** The log likelihood at the best means for these parameters of the covariance. */
  record Profile(double[] parameters, double value, double[] gradient) implements Maximiser.Local {}

  public Fit fit(Pairs counted) {
    Pairs pairs = counted.withPseudocount(pseudocount);
    Profile shared = maximise(pairs, Means.SHARED, form.starts());
    // A search from the null's optimum cannot end below it, so the ratio is never negative.
    List<double[]> starts = new ArrayList<>(form.starts());
    starts.add(shared.parameters());
    Symmetric covariance = form.covariance(maximise(pairs, Means.SEPARATE, starts).parameters());
    MeanFitter fitter = fitter(pairs, Means.SEPARATE);
    return fitter.describe(fitter.maximise(covariance), shared.value(), covariance);
  }

  /** The difference of the mean logits at a known covariance, under a nearly flat prior. */
  public static double delta(Pairs pairs, Symmetric covariance) {
    Maximum maximum = new MeanFitter(pairs, Means.SEPARATE, WIDE_RIDGE, 1e-4).maximise(covariance);
    return maximum.test() - maximum.reference();
  }

  /** The best of the searches from {@code starts}. */
  Profile maximise(Pairs pairs, Means means, List<double[]> starts) {
    return starts.stream()
        .map(start -> Maximiser.bfgs(profile(fitter(pairs, means)), start, TOLERANCE).local())
        .max(Comparator.comparingDouble(Profile::value))
        .orElseThrow();
  }

  private Function<double[], Profile> profile(MeanFitter fitter) {
    return parameters -> {
      Maximum maximum = fitter.maximise(form.covariance(parameters));
      double[] gradient = form.gradient(parameters, maximum.score().covarianceSlope());
      return new Profile(parameters, maximum.value(), gradient);
    };
  }

  private static MeanFitter fitter(Pairs pairs, Means means) {
    return new MeanFitter(pairs, means, RIDGE, MEAN_TOLERANCE);
  }
}
