/**
 * Finds the files of a study, tells their kinds from their content, and reads the sample groups and
 * the graph.
 */
package org.isopath.tools.splicereport.internal.input;
