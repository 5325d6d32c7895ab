/** Marks on the columns of result rows, which tell splice-report how to use them. */
package org.isopath.core.internal.table;
