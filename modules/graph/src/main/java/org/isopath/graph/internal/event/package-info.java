/** Finds the events and the splicing modules among the transcripts of one gene and strand. */
package org.isopath.graph.internal.event;
