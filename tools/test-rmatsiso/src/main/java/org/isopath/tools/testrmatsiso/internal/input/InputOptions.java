package org.isopath.tools.testrmatsiso.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isopath.cohort.internal.input.CohortOptions;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.isopath.core.sample.SampleSheet;
import org.isopath.tools.testrmatsiso.internal.published.IsoFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the fragments come from. */
public final class InputOptions {
  @Mixin private CohortOptions cohort;

  @Option(
      names = "--write-rmats",
      description =
          "With --unit events, also write each contrast as the tables of rMATS, in P.rmats/.")
  private boolean writeRmats;

  @Option(
      names = "--iso-exon",
      paramLabel = "FILE",
      description = "In place of a graph: the .IsoExon file of the original rMATS-Iso.")
  private @Nullable Path isoExon;

  @Option(
      names = "--iso-matrix",
      arity = "1..*",
      paramLabel = "FILE",
      showDefaultValue = Visibility.NEVER,
      description =
          "Its .IsoMatrix files, one per sample: named SAMPLE.*, or else in the sheet's order.")
  private List<Path> isoMatrices = new ArrayList<>();

  public void validate() {
    cohort.validate();
    UsageException.require(
        (isoExon == null) == isoMatrices.isEmpty(), "--iso-exon and --iso-matrix go together");
    UsageException.require(
        cohort.inputs() + (isoExon == null ? 0 : 1) == 1,
        "give one input: --graph with --paths and --fraglen, --counts, or --iso-exon with --iso-matrix");
    UsageException.require(
        !writeRmats || cohort.isEvents(), "--write-rmats needs --graph and --unit events");
  }

  public boolean writesRmats() {
    return writeRmats;
  }

  /** Reads the input, and with {@code controls} also the negative controls of path counts. */
  public CohortOptions.Input read(SampleSheet sheet, boolean controls, Context context) {
    return isoExon == null
        ? cohort.read(sheet, controls, context)
        : new CohortOptions.Input(
            IsoFiles.read(isoExon, isoMatrices, sheet, context.log()), List.of(), List.of(), "");
  }
}
