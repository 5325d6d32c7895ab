/** Writes BGZF text with a tabix index. It is in this library since no other may use htsjdk. */
package org.isopath.scan.internal.tabix;
