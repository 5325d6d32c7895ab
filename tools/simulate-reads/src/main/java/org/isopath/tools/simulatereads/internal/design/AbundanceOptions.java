package org.isopath.tools.simulatereads.internal.design;

import static org.isopath.core.UsageException.requireRange;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many molecules of each transcript there are in the reference state. */
public final class AbundanceOptions {
  @Option(
      names = "--concentration",
      paramLabel = "A",
      description = "Of the Dirichlet distribution of a gene's shares: 0.15 is sparse, 2 is even.")
  double concentration = 0.5;

  @Option(
      names = "--expression-sd",
      paramLabel = "SD",
      description = "Standard deviation of the natural logarithm of the genes' molecules.")
  double expressionSd = 1.5;

  @Option(
      names = "--silent",
      paramLabel = "SHARE",
      description = "Probability that a gene is not expressed.")
  double silent;

  @Option(
      names = "--abundances",
      paramLabel = "FILE",
      description =
          "A table with transcript_id and tpm (or Name and TPM, as salmon writes), in place of"
              + " the three options above. A transcript that it lacks is silent.")
  @Nullable Path table;

  public void validate() {
    requireRange("--concentration", concentration, 0.001, 1e6);
    requireRange("--expression-sd", expressionSd, 0, 10);
    requireRange("--silent", silent, 0, 0.99);
  }
}
