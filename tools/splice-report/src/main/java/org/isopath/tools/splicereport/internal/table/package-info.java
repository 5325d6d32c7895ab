/**
 * Turns result files into the tables of the page: one for each contrast of a test, and one for each
 * kind of ψ.
 */
package org.isopath.tools.splicereport.internal.table;
