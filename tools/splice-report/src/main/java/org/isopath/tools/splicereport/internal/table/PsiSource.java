package org.isopath.tools.splicereport.internal.table;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;

/** A kind of table that has ψ for each sample or cell. */
public enum PsiSource {
  EVENTS(FileKind.PSI, "event", "sample", "Inclusion in each sample, by estimate-psi."),
  CELLS(
      FileKind.CELL_PSI,
      "event",
      "cell",
      "Inclusion in the cells that have fragments, by brie-fit."),
  ISOFORMS(FileKind.ISOFORMS, "isoform", "sample", "Shares of a gene in each sample, by quantify.");

  private final FileKind kind;
  private final String noun;
  private final String unit;
  private final String method;

  PsiSource(FileKind kind, String noun, String unit, String method) {
    this.kind = kind;
    this.noun = noun;
    this.unit = unit;
    this.method = method;
  }

  public FileKind kind() {
    return kind;
  }

  /** What has a ψ. */
  String noun() {
    return noun;
  }

  /** What it is measured in, which is also the name of that column. */
  String unit() {
    return unit;
  }

  String method() {
    return method;
  }

  /** The field that names what has a ψ. */
  Field key() {
    return this == ISOFORMS ? Field.TRANSCRIPT : Field.EVENT;
  }

  /** Hands each row of this scope's tables to {@code action}, with its sample or cell. */
  public void forEach(Study study, BiConsumer<String, RowReader> action) {
    for (ResultFile file : study.files().of(kind)) {
      String named = study.sampleGroups().sampleOfFile(file.sample());
      RowReader.forEach(file, row -> action.accept(this == ISOFORMS ? named : row.name(unit), row));
    }
  }

  /** The event or gene of a row. */
  public PlotKey subjectOf(RowReader row) {
    return this == ISOFORMS
        ? PlotKey.gene(row.name(Field.GENE_ID.name()))
        : PlotKey.tested(row.name(Field.EVENT.name()));
  }

  /** The ψ of a row, unless it has none or it comes from a prior alone. */
  Optional<Estimate> measured(RowReader row) {
    return this == CELLS && !(row.number("fragments") > 0) ? Optional.empty() : row.psi();
  }
}
