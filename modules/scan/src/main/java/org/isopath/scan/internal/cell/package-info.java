/** Tells cells and molecules apart by barcode and UMI, and counts the paths by cell. */
package org.isopath.scan.internal.cell;
