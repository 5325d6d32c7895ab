/**
 * Recognises long reads, and corrects their junctions and ends against the transcripts of the
 * graph.
 */
package org.isopath.scan.internal.longread;
