package org.isopath.graph;

import java.util.List;

/**
 * A choice between two forms within one gene, as SUPPA defines and names it.
 *
 * <p>In genomic order, the exons of the inclusion form and of the skipping form are: flank, exon,
 * flank and flank, flank (SE); flank, exon, flank in both, with the lower exon in the inclusion
 * form (MX); the long or the short exon beside a flank (A5, A3); the lower or the higher terminal
 * exon beside a flank (AF, AL); one exon and its two ends (RI).
 */
public record Event(Island island, Gene gene, Type type, Form inclusion, Form skipping) {
  /** The kinds of event. */
  public enum Type {
    SKIPPED_EXON("SE"),
    ALTERNATIVE_5_SITE("A5"),
    ALTERNATIVE_3_SITE("A3"),
    MUTUALLY_EXCLUSIVE_EXONS("MX"),
    RETAINED_INTRON("RI"),
    ALTERNATIVE_FIRST_EXON("AF"),
    ALTERNATIVE_LAST_EXON("AL");

    private final String code;

    Type(String code) {
      this.code = code;
    }

    @Override
    public String toString() {
      return code;
    }
  }

  /** SUPPA's id, such as {@code gene;SE:chr1:200-301:400-501:+}. It is built on each call. */
  public String id() {
    StringBuilder id = new StringBuilder(gene.id()).append(';').append(type);
    id.append(':').append(island.contig());
    Isoform included = inclusion.isoform();
    Isoform skipped = skipping.isoform();
    switch (type) {
      case SKIPPED_EXON -> appendJunctions(id, included);
      case RETAINED_INTRON ->
          appendEnd(appendJunctions(appendStart(id, skipped), skipped), skipped);
      case ALTERNATIVE_FIRST_EXON, ALTERNATIVE_LAST_EXON -> {
        if (included.last() == skipped.last()) {
          appendJunctions(appendStart(id, included), included);
          appendJunctions(appendStart(id, skipped), skipped);
        } else {
          appendEnd(appendJunctions(id, included), included);
          appendEnd(appendJunctions(id, skipped), skipped);
        }
      }
      default -> appendJunctions(appendJunctions(id, included), skipped);
    }
    return id.append(':').append(strand()).toString();
  }

  public Strand strand() {
    return inclusion.isoform().strand();
  }

  /** The inclusion form, then the skipping form. */
  public List<Form> forms() {
    return List.of(inclusion, skipping);
  }

  /** The exons of the inclusion form, flanks included, in genomic order. */
  public List<Interval> inclusionExons() {
    return island.exons(inclusion.isoform());
  }

  /** The exons of the skipping form, flanks included, in genomic order. */
  public List<Interval> skippingExons() {
    return island.exons(skipping.isoform());
  }

  /**
   * Whether a novel form has bases of its own in a first or last exon. Junctions do not tell how
   * long such an exon is, so its length in the graph is a guess.
   */
  public boolean hasGuessedEnd() {
    return novel() && (endsInOwnBases(inclusion, skipping) || endsInOwnBases(skipping, inclusion));
  }

  private boolean endsInOwnBases(Form form, Form other) {
    if (!form.novel() || type == Type.RETAINED_INTRON) {
      return false;
    }
    for (Transcript transcript : form.transcripts()) {
      List<Interval> exons = island.exons(transcript.isoform());
      for (int segment : form.isoform().segments()) {
        int start = island.start(segment);
        if (other.isoform().positionOf(segment) < 0
            && (start <= exons.get(0).end() || start >= exons.get(exons.size() - 1).start())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the annotation alone would not have this event. */
  public boolean novel() {
    return inclusion.novel() || skipping.novel();
  }

  private StringBuilder appendJunctions(StringBuilder id, Isoform form) {
    for (Interval intron : island.introns(form)) {
      id.append(':').append(intron.start() - 1).append('-').append(intron.end() + 1);
    }
    return id;
  }

  private StringBuilder appendStart(StringBuilder id, Isoform form) {
    return id.append(':').append(island.start(form.first()));
  }

  private void appendEnd(StringBuilder id, Isoform form) {
    id.append(':').append(island.end(form.last()));
  }
}
