/**
 * Finds segments and transcripts of the graph by position, and matches the contigs of a file to it.
 */
package org.isopath.scan.internal.index;
