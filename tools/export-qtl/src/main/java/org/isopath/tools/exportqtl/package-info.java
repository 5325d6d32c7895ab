/** export-qtl: isoform shares as normalised phenotypes, in the files of tensorQTL and QTLtools. */
package org.isopath.tools.exportqtl;
