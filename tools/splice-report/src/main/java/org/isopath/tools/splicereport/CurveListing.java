package org.isopath.tools.splicereport;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.Numbers;

/** A table of the genes of P.dice.tsv, for where their tests were not given. */
final class CurveListing {
  private static final Listing.Heading HEADING =
      new Listing.Heading(
          "ψ over time",
          "Isoform shares along the time course, by dice-fit.",
          "isoform",
          "",
          List.of(Field.GENE, Field.TRANSCRIPT, Field.MAX_DELTA),
          List.of());

  private record Transcript(String geneId, String geneName, String id) {}

  private CurveListing() {}

  /** One table for each file, with the transcripts whose share moves most at the top. */
  static List<Listing> read(Study study) {
    return study.files().of(Kind.TIME_CURVES).stream().map(file -> read(file, study)).toList();
  }

  private static Listing read(ResultFile file, Study study) {
    Map<Transcript, DoubleSummaryStatistics> shares = new HashMap<>();
    Cursor.forEach(
        file,
        row -> {
          Transcript transcript =
              new Transcript(
                  row.name(Field.GENE_ID.name()),
                  row.name(Field.GENE.name()),
                  row.name(Field.TRANSCRIPT.name()));
          row.psi()
              .ifPresent(
                  psi ->
                      shares
                          .computeIfAbsent(transcript, key -> new DoubleSummaryStatistics())
                          .accept(psi.psi()));
        });
    Listing listing = new Listing(HEADING, study.catalog()::isChosen);
    shares.forEach(
        (transcript, psi) -> {
          double range = Rounding.share(psi.getMax() - psi.getMin());
          Map<Field, String> cells =
              Map.of(
                  Field.GENE, transcript.geneName(),
                  Field.TRANSCRIPT, transcript.id(),
                  Field.MAX_DELTA, Numbers.format(range));
          listing.add(Subject.gene(transcript.geneId()), cells, -range, 0, false);
        });
    return listing.finish();
  }
}
