/**
 * What the tools share about graphs and we do not offer to other programs: the option {@code
 * --graph}, coding regions, and the version of the event definitions.
 */
package org.isopath.graph.internal;
