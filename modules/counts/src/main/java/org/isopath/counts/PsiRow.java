package org.isopath.counts;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.isopath.core.internal.table.Required;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.graph.Event;
import org.isopath.graph.internal.EventVersions;
import org.isopath.graph.internal.Locus;

/** A row of {@code P.psi.tsv}: one event in one sample. */
public record PsiRow(
    @Column("The sample.") @Required String sample,
    @Column("The event's id in SUPPA's form.") @Required String eventId,
    @Column(
            "The fragments that fit only the inclusion form; in a junction model, the mean count of its junctions.")
        double inclusionCount,
    @Column("The same for the skipping form.") double skippingCount,
    @Column("The effective length of the inclusion form for its count.") double inclusionLength,
    @Column("The same for the skipping form.") double skippingLength,
    @Column(
            "The share of the event's molecules that have the inclusion form; NA without fragments.")
        @Required
        double psi,
    @Column("The lower end of its 95% interval.") @Required double psiLow,
    @Column("The upper end.") @Required double psiHigh,
    @Column("SE, A5, A3, MX, RI, AF or AL.") Event.Type type,
    @Column("The gene.") String geneId,
    @Column("The gene's symbol, or its id if it has none.") String geneName,
    @Column(
            "The fragments on each junction of the inclusion form, in genomic order; for RI, on each end of the intron.")
        double[] inclusionJunctions,
    @Column("The same for the skipping form.") double[] skippingJunctions,
    @Column("Whether the two inclusion counts differ more than threefold, and beyond chance.")
        boolean junctionsDisagree,
    @Column("Whether a form needs a junction that the annotation lacks.") boolean novel,
    @Column("ok, or no_fragments.") Status status,
    @Column(
            value =
                "The power of the likelihood; below 1 where other transcripts or unspliced RNA are hard to tell from the forms.",
            optional = true)
        double reliability,
    @Column(
            value =
                "The part of `inclusion_count` with a read over a junction; NA in a junction model.",
            optional = true)
        double junctionInclusionCount,
    @Column(value = "The same for the skipping form.", optional = true)
        double junctionSkippingCount,
    @Column(value = "The effective length of the inclusion form for that part.", optional = true)
        double junctionInclusionLength,
    @Column(value = "The same for the skipping form.", optional = true)
        double junctionSkippingLength,
    @Column(
            value =
                "Reasons to doubt psi: `junctions_and_exons_disagree`, `multimapped`, `uneven_intron`, `guessed_end`.",
            optional = true)
        List<String> flags) {
  public static final Table<PsiRow> TABLE =
      EventVersions.mark(Locus.addTo(Table.of("psi.tsv", PsiRow.class), PsiRow::eventId));

  /** A row without the columns from {@code reliability} on. */
  public PsiRow(
      String sample,
      String eventId,
      double inclusionCount,
      double skippingCount,
      double inclusionLength,
      double skippingLength,
      double psi,
      double psiLow,
      double psiHigh,
      Event.Type type,
      String geneId,
      String geneName,
      double[] inclusionJunctions,
      double[] skippingJunctions,
      boolean junctionsDisagree,
      boolean novel,
      Status status) {
    this(
        sample,
        eventId,
        inclusionCount,
        skippingCount,
        inclusionLength,
        skippingLength,
        psi,
        psiLow,
        psiHigh,
        type,
        geneId,
        geneName,
        inclusionJunctions,
        skippingJunctions,
        junctionsDisagree,
        novel,
        status,
        1,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        List.of());
  }

  /** Whether psi was estimated. */
  public enum Status {
    OK,
    NO_FRAGMENTS
  }

  /** The columns that a test between samples needs, which a table from elsewhere may have too. */
  public record Counts(
      @Column("The sample.") String sample,
      @Column("The event.") String eventId,
      @Column("The count of the inclusion form.") double inclusionCount,
      @Column("The count of the skipping form.") double skippingCount,
      @Column("The effective length of the inclusion form.") double inclusionLength,
      @Column("The effective length of the skipping form.") double skippingLength,
      @Column(value = "Whether the event is novel.", optional = true) boolean novel,
      @Column(value = "The power of the likelihood.", optional = true) double reliability,
      @Column(value = "The junction count of the inclusion form.", optional = true)
          double junctionInclusionCount,
      @Column(value = "That of the skipping form.", optional = true) double junctionSkippingCount,
      @Column(value = "The effective length for the first.", optional = true)
          double junctionInclusionLength,
      @Column(value = "That for the second.", optional = true) double junctionSkippingLength,
      @Column(value = "The reasons to doubt the counts.", optional = true) List<String> flags,
      @Column(value = "The symbol of the gene.", optional = true) String geneName) {
    /** Counts without the columns from {@code reliability} on. */
    public Counts(
        String sample,
        String eventId,
        double inclusionCount,
        double skippingCount,
        double inclusionLength,
        double skippingLength,
        boolean novel) {
      this(
          sample,
          eventId,
          inclusionCount,
          skippingCount,
          inclusionLength,
          skippingLength,
          novel,
          1,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          List.of(),
          "");
    }

    public Counts {
      reliability = Double.isNaN(reliability) ? 1 : reliability;
      if (eventId.isEmpty()) {
        throw new IllegalArgumentException("the event_id is missing");
      }
      if (inclusionCount < 0
          || skippingCount < 0
          || inclusionLength < 0
          || skippingLength < 0
          || reliability < 0
          || junctionInclusionCount < 0
          || junctionSkippingCount < 0
          || junctionInclusionLength < 0
          || junctionSkippingLength < 0) {
        throw new IllegalArgumentException("a count or a length is negative");
      }
    }
  }

  /** Hands the counts in each row of {@code file} to {@code action}; {@code NA} is NaN. */
  public static void readCounts(Path file, Consumer<Counts> action) {
    readCounts(file, new EventVersions(), action);
  }

  /** The same for one of several files, which must agree in their {@code versions}. */
  public static void readCounts(Path file, EventVersions versions, Consumer<Counts> action) {
    Table.of(TABLE.kind(), Counts.class)
        .forEachWithCells(
            file,
            (row, cells) -> {
              versions.add(file, cells, row.eventId());
              action.accept(row);
            });
  }
}
