/**
 * The transcripts that the annotation lacks: one for each new junction that has enough reads, and
 * the unspliced ones of {@code --pre-mrna}.
 */
package org.isopath.tools.buildsplicegraph.internal.novel;
