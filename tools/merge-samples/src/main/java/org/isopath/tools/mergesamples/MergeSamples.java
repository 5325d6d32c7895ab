package org.isopath.tools.mergesamples;

import java.nio.file.Path;
import java.util.List;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.sample.SampleSheet;
import org.isopath.graph.internal.EventVersions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command merge-samples. */
@Command(
    name = "merge-samples",
    header = "Joins the PSI tables of several samples into matrices of events by samples.",
    description = {
      "  merge-samples --psi psi/*.psi.tsv --samples samples.csv --prefix study",
      "",
      "writes study.psi.matrix.tsv, and likewise the inclusion and the skipping counts."
    })
public final class MergeSamples extends Tool {
  @Option(
      names = "--psi",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "The tables from estimate-psi, made with one graph.")
  private List<Path> tables;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description = "A sample sheet that gives the order of the columns; by default that of --psi.")
  private @Nullable Path samples;

  @Option(
      names = "--columns",
      arity = "1..*",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "psi,inclusion_count,skipping_count",
      description = "The columns of numbers to merge, each into P.NAME.matrix.tsv.")
  private List<String> columns;

  public static void main(String[] args) {
    Launcher.launch(new MergeSamples(), args);
  }

  @Override
  protected void execute(Context context) {
    List<String> distinct = columns.stream().distinct().toList();
    EventVersions versions = new EventVersions();
    try (Cohort cohort = new Cohort()) {
      tables.forEach(file -> cohort.add(file, distinct, versions));
      new MatrixWriter(
              samples == null ? cohort.tables() : cohort.inOrderOf(SampleSheet.read(samples)),
              distinct.stream().map(name -> context.outputs().get(name + ".matrix.tsv")).toList())
          .write();
    }
    versions.warnIfOld(context.log());
  }
}
