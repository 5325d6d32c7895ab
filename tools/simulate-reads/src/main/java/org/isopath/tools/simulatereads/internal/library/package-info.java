/**
 * From molecules to fragments: their lengths and places, and the flaws of real libraries, such as
 * degradation, unspliced RNA, GC bias and duplicates.
 */
package org.isopath.tools.simulatereads.internal.library;
