/**
 * The index of a gzipped graph file: a binary copy of the graph with its events and modules, which
 * loads several times faster than the JSON is parsed and searched.
 */
package org.isopath.graph.internal.index;
