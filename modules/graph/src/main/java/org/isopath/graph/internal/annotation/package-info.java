/**
 * Reads GTF and GFF3. {@code AnnotationFile} reads the lines of one file, {@code
 * TranscriptAssembler} makes transcripts of them, and {@code Annotation} merges several files.
 */
package org.isopath.graph.internal.annotation;
