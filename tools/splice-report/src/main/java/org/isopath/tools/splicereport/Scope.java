package org.isopath.tools.splicereport;

import java.util.Optional;
import java.util.function.BiConsumer;

/** A kind of table that has ψ for each sample or cell. */
enum Scope {
  EVENTS(Kind.PSI, "event", "sample", "Inclusion in each sample, by estimate-psi."),
  CELLS(Kind.CELL_PSI, "event", "cell", "Inclusion in the cells that have fragments, by brie-fit."),
  ISOFORMS(Kind.ISOFORMS, "isoform", "sample", "Shares of a gene in each sample, by quantify.");

  private final Kind kind;
  private final String noun;
  private final String unit;
  private final String method;

  Scope(Kind kind, String noun, String unit, String method) {
    this.kind = kind;
    this.noun = noun;
    this.unit = unit;
    this.method = method;
  }

  Kind kind() {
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
  void forEach(Study study, BiConsumer<String, Cursor> action) {
    for (ResultFile file : study.files().of(kind)) {
      String named = study.cohort().sampleOfFile(file.sample());
      Cursor.forEach(file, row -> action.accept(this == ISOFORMS ? named : row.name(unit), row));
    }
  }

  /** The event or gene of a row. */
  Subject subjectOf(Cursor row) {
    return this == ISOFORMS
        ? Subject.gene(row.name(Field.GENE_ID.name()))
        : Subject.tested(row.name(Field.EVENT.name()));
  }

  /** The ψ of a row, unless it has none or it comes from a prior alone. */
  Optional<Estimate> measured(Cursor row) {
    return this == CELLS && !(row.number("fragments") > 0) ? Optional.empty() : row.psi();
  }
}
