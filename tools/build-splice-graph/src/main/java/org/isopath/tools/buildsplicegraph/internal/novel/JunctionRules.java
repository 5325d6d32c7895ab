package org.isopath.tools.buildsplicegraph.internal.novel;

/**
 * What a new junction needs, and what exons it may make.
 *
 * @param minShare of the reads of the commonest junction with which it has an end in common
 * @param maxNewExon the longest exon between two new junctions
 * @param maxExtension the most bases by which a new splice site lengthens an annotated exon
 */
public record JunctionRules(
    int minReads, int minOverhang, double minShare, int maxNewExon, int maxExtension) {}
