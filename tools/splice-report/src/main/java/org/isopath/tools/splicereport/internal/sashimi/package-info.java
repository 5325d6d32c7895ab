/** Draws sashimi plots as SVG. The page and the files of {@code --gene} have the same drawing. */
package org.isopath.tools.splicereport.internal.sashimi;
