package org.isopath.graph.internal.annotation;

/**
 * The lines of a transcript once its id and gene are known.
 *
 * @param geneName the name on the line of its gene, or empty
 * @param linked whether its lines name it as their {@code Parent}
 */
record RawTranscript(
    TranscriptParts.TranscriptKey key, TranscriptParts parts, String geneName, boolean linked) {}
