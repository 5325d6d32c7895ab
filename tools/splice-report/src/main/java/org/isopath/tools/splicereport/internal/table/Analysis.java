package org.isopath.tools.splicereport.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.jspecify.annotations.Nullable;

/**
 * How a kind of result table becomes tables of the page, one for each contrast in it.
 *
 * @param title that of a table whose rows name no contrast
 * @param key the field that has the id of a row
 * @param criterion none if the table has no test
 * @param details the fields that stand between the id and the evidence
 */
public record Analysis(
    FileKind kind,
    String title,
    String method,
    Field key,
    @Nullable Criterion criterion,
    List<Field> details) {

  /** Those with a test, in the order in which the page has them. */
  public static List<Analysis> tests(double fdr) {
    Criterion significant = Criterion.fdr(fdr);
    return List.of(
        new Analysis(
            FileKind.MODULE_TESTS,
            "Groups",
            "Isoform shares across replicates, by test-rmatsiso.",
            Field.MODULE,
            significant,
            List.of(Field.FRAGMENTS, Field.MAX_DELTA)),
        new Analysis(
            FileKind.PAIRED_TESTS,
            "Pairs",
            "Inclusion within pairs, by test-pairadise.",
            Field.EVENT,
            significant,
            List.of(
                Field.SNP,
                Field.count("pairs", "Pairs"),
                Field.REFERENCE,
                Field.TEST,
                Field.DELTA)),
        new Analysis(
            FileKind.TIME_TESTS,
            "Change over time",
            "Isoform shares along the time course, by dice-fit.",
            Field.GENE_ID,
            Criterion.TIME,
            List.of(Field.ISOFORMS, Field.FRAGMENTS, Field.MAX_DELTA)),
        new Analysis(
            FileKind.COVARIATE_TESTS,
            "Cells",
            "Inclusion across single cells, by brie-fit. Δψ is the second level in the sheet less the"
                + " first, the highest number less the lowest, or the range over more levels.",
            Field.EVENT,
            significant,
            List.of(Field.count("cells", "Cells"), Field.DELTA)),
        new Analysis(
            FileKind.CELL_TESTS,
            "Groups of cells",
            "Inclusion in pooled cells, by brie-diff.",
            Field.EVENT,
            Criterion.CELLS,
            List.of(
                Field.share("reference_psi", Field.REFERENCE.label()),
                Field.share("test_psi", Field.TEST.label()),
                Field.DELTA)));
  }

  public static Analysis depth() {
    return new Analysis(
        FileKind.DEPTH,
        "Sequencing depth",
        "The fragments that each gene needs, by plan-depth.",
        Field.GENE_ID,
        null,
        List.of(
            Field.ISOFORMS,
            Field.count("fragments_needed", "Needed in the gene"),
            Field.count("library_fragments_needed", "Needed in the library")));
  }

  public static Analysis events() {
    return new Analysis(
        FileKind.EVENTS,
        "Annotated events",
        "The events of the graph, by build-splice-graph.",
        Field.EVENT,
        null,
        List.of());
  }

  /** A test of modules, with the isoform that changes most in place of the size of a change. */
  Analysis withLargestChange() {
    List<Field> signed =
        List.of(Field.FRAGMENTS, Field.ISOFORM, Field.REFERENCE, Field.TEST, Field.DELTA);
    return new Analysis(kind, title, method, key, criterion, signed);
  }

  List<Field> fields() {
    List<Field> fields = new ArrayList<>(List.of(Field.GENE, Field.TYPE, key));
    fields.addAll(details);
    if (criterion != null) {
      Stream.of(criterion.evidence(), criterion.judged()).distinct().forEach(fields::add);
    }
    fields.add(Field.STATUS);
    return fields;
  }

  /** The field that holds the size of a change. */
  Field effect() {
    return details.contains(Field.DELTA) ? Field.DELTA : Field.MAX_DELTA;
  }
}
