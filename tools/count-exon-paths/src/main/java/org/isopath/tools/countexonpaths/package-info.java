/** count-exon-paths: the command and its options; the counting itself is in the library scan. */
package org.isopath.tools.countexonpaths;
