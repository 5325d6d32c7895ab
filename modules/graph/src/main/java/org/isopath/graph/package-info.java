/**
 * The splice graph and what follows from it: islands, genes, transcripts, events and splicing
 * modules, with the entry points that read an annotation, a genome and the graph file. The work
 * behind them is in {@code internal.annotation}, {@code internal.event} and {@code internal.file}.
 */
package org.isopath.graph;
