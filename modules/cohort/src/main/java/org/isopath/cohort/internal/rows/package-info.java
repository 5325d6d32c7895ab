/** The rows of result tables, which the tools write and splice-report reads. */
package org.isopath.cohort.internal.rows;
