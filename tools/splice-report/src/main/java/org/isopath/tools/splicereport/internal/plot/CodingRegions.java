package org.isopath.tools.splicereport.internal.plot;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.graph.internal.TranscriptDetails;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.sashimi.DrawnForm;
import org.isopath.tools.splicereport.internal.table.Field;

/**
 * Finds the coding region to draw on each form: that of predict-effects, or else the annotated one.
 */
final class CodingRegions {
  /**
   * How a form is translated as part of one transcript.
   *
   * @param nmd whether that is predicted to trigger nonsense-mediated decay
   */
  record Translation(String transcript, DrawnForm.Coding coding, boolean nmd) {}

  private final TranscriptDetails annotation;

  private final Map<String, Translation> ofTranscripts = new HashMap<>();

  /** By the id of the event or module, and the name of the form. */
  private final Map<List<String>, Translation> ofForms = new HashMap<>();

  /** Keeps the predictions for the events and modules with these {@code ids}. */
  CodingRegions(Study study, Set<String> ids) {
    for (ResultFile file : study.files().of(ResultTable.TRANSCRIPT_EFFECTS)) {
      RowReader.forEach(
          file,
          row ->
              predicted(row, "transcript_id")
                  .ifPresent(found -> ofTranscripts.put(found.transcript(), found)));
    }
    for (ResultFile file : study.files().of(ResultTable.EFFECTS)) {
      RowReader.forEach(
          file,
          row -> {
            String id = row.name(Field.MODULE.name());
            if (ids.contains(id)) {
              predicted(row, "host_transcript")
                  .ifPresent(
                      found -> ofForms.put(List.of(id, row.name(Field.ISOFORM.name())), found));
            }
          });
    }
    annotation = study.catalog().graph().map(SpliceGraph::details).orElse(TranscriptDetails.NONE);
  }

  /**
   * That on the host of predict-effects, or else on the form's transcript with the longest coding
   * span.
   */
  Optional<Translation> of(Site site, int form) {
    return Optional.ofNullable(ofForms.get(List.of(site.id(), site.names().get(form))))
        .or(
            () ->
                site.forms().get(form).transcripts().stream()
                    .flatMap(transcript -> of(site.island(), transcript).stream())
                    .max(Comparator.comparingInt(found -> found.coding().span().length()))
                    // A transcript may be an NMD target for a reason outside the event or module.
                    .map(
                        found ->
                            site.isWholeGene()
                                ? found
                                : new Translation(found.transcript(), found.coding(), false)));
  }

  private Optional<Translation> of(Island island, Transcript transcript) {
    return Optional.ofNullable(ofTranscripts.get(transcript.id()))
        .or(() -> annotated(island, transcript));
  }

  /** Nothing unless both ends are known. */
  private static Optional<Translation> predicted(RowReader row, String transcriptColumn) {
    double start = row.number("start_codon");
    double stop = row.number("stop_codon");
    if (!(start >= 1 && stop >= 1)) {
      return Optional.empty();
    }
    Interval span = new Interval((int) Math.min(start, stop), (int) Math.max(start, stop));
    return Optional.of(
        new Translation(
            row.name(transcriptColumn),
            new DrawnForm.Coding(span, true),
            Boolean.parseBoolean(row.text("nmd"))));
  }

  /** A CDS that runs to the 3' end of its transcript is incomplete, and has no stop codon. */
  private Optional<Translation> annotated(Island island, Transcript transcript) {
    Isoform isoform = transcript.isoform();
    return annotation
        .cds(transcript)
        .map(
            cds -> {
              int utr =
                  isoform.strand() == Strand.MINUS
                      ? cds.start() - island.start(isoform.first())
                      : island.end(isoform.last()) - cds.end();
              return new Translation(
                  transcript.id(),
                  new DrawnForm.Coding(new Interval(cds.start(), cds.end()), utr >= 3),
                  false);
            });
  }
}
