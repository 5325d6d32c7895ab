/**
 * cluster-junctions: reads the junction files of a cohort, checks that they belong together, pools
 * and clusters their introns, and writes counts that the tests take.
 */
package org.isopath.tools.clusterjunctions;
