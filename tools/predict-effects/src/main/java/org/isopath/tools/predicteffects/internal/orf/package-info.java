/** Finds and translates the open reading frame (ORF) of a transcript, with or without a genome. */
package org.isopath.tools.predicteffects.internal.orf;
