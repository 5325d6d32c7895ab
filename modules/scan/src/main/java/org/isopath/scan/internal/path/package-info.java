/** Gives each fragment its exon path, and counts the fragments on each path. */
package org.isopath.scan.internal.path;
