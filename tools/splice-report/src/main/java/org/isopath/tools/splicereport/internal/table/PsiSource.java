package org.isopath.tools.splicereport.internal.table;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;

/** A kind of table that has ψ for each sample or cell. */
@SuppressWarnings("ImmutableEnumChecker") // Field is immutable.
public enum PsiSource {
  EVENTS(ResultTable.PSI, "event", "sample"),
  CELLS(ResultTable.CELL_PSI, "event", "cell"),
  ISOFORMS(ResultTable.ISOFORMS, "isoform", "sample"),
  INTRONS(ResultTable.INTRONS, "intron", "sample");

  private final ResultTable kind;
  private final String noun;
  private final String unit;
  private final Field key;

  PsiSource(ResultTable kind, String noun, String unit) {
    this.kind = kind;
    this.noun = noun;
    this.unit = unit;
    this.key = Field.named(kind.idColumn());
  }

  public ResultTable kind() {
    return kind;
  }

  /** What has a ψ. */
  public String noun() {
    return noun;
  }

  /** What it is measured in, which is also the name of that column. */
  public String unit() {
    return unit;
  }

  /** The field that names what has a ψ. */
  public Field key() {
    return key;
  }

  /** Hands each row of this source's tables to {@code action}, with its sample or cell. */
  public void forEach(Study study, BiConsumer<String, RowReader> action) {
    for (ResultFile file : study.files().of(kind)) {
      String named = study.sampleGroups().sampleOfFile(file.sample());
      RowReader.forEach(file, row -> action.accept(this == ISOFORMS ? named : row.name(unit), row));
    }
  }

  /** Whether a row has the plots of its gene, and none of its own. */
  public boolean isPlottedByGene() {
    return this == ISOFORMS;
  }

  /** The plots of a row with this {@code id}, or of the gene with it. */
  public PlotKey plotKeyOf(String id) {
    return isPlottedByGene() ? PlotKey.gene(id) : PlotKey.tested(id);
  }

  /** The ψ of a row, unless it has none or it comes from a prior alone. */
  Optional<Estimate> measured(RowReader row) {
    return this == CELLS && !(row.number("fragments") > 0) ? Optional.empty() : row.psi();
  }
}
