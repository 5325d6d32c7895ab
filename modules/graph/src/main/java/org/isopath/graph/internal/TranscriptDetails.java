package org.isopath.graph.internal;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isopath.graph.Transcript;

/**
 * What the annotation says about transcripts besides their exons. No count depends on it, so it is
 * outside the graph's digest.
 *
 * @param cdsById the coding region of each transcript that has one
 * @param partialIds the transcripts that are only a part of a molecule, because it is trans-spliced
 *     or crosses the origin of a circular contig. Their ends are not taken as real ends.
 */
public record TranscriptDetails(Map<String, Cds> cdsById, Set<String> partialIds) {
  /** The details of an annotation that has none, and of a graph from release 0.1.0. */
  public static final TranscriptDetails NONE = new TranscriptDetails(Map.of(), Set.of());

  public Optional<Cds> cds(Transcript transcript) {
    return Optional.ofNullable(cdsById.get(transcript.id()));
  }

  public boolean isPartial(Transcript transcript) {
    return partialIds.contains(transcript.id());
  }
}
