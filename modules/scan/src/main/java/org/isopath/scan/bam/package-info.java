/**
 * Reads BAM, SAM and CRAM as one stream of records. BAM is decoded in place, with no object per
 * read.
 */
package org.isopath.scan.bam;
