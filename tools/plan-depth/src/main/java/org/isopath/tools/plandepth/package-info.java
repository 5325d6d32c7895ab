/** plan-depth: finds how many fragments each gene needs for a given precision. */
package org.isopath.tools.plandepth;
