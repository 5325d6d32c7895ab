/** What the tests share in reporting: the summary of a family of tests, and the tables of rMATS. */
package org.isopath.cohort.internal.output;
