/** What reads are drawn from: the transcripts and unspliced genes, the genome, and its SNPs. */
package org.isopath.tools.simulatereads.internal.reference;
