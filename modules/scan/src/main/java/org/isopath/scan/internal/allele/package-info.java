/** Tells the allele of each fragment that covers a SNP, and counts the paths by allele. */
package org.isopath.scan.internal.allele;
