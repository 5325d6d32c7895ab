/**
 * How a kind of library turns molecules into exon paths. Every default method asks a {@link
 * org.isopath.model.internal.library.LibraryModel}, so a new kind of read is one implementation.
 */
package org.isopath.model.internal.library;
