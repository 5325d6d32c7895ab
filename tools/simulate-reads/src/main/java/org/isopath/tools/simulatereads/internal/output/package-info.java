/**
 * From fragments to reads with errors, and the files: BAM, FASTQ, FASTA, VCF, GTF and the sheet.
 */
package org.isopath.tools.simulatereads.internal.output;
