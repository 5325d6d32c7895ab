/**
 * Optimisers, random numbers, special functions and tests. They take and return arrays, and know
 * nothing of genes or files.
 */
package org.isopath.stats;
