/** Writes the changes, and the junctions and coverage of each group, as tracks for IGV. */
package org.isopath.tools.splicereport.internal.igv;
