/** The JSON of the graph file, and the digest by which counts refer to a graph. */
package org.isopath.graph.internal.file;
