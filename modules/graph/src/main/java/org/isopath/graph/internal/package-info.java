/**
 * What the tools share about graphs and we do not offer to other programs, such as the option
 * {@code --graph}.
 */
package org.isopath.graph.internal;
