/**
 * Result tables that one record defines, and a reader for tables as people and spreadsheets save
 * them.
 */
package org.isopath.core.table;
