/**
 * Chooses the events, modules and genes that get plots, and collects their counts and estimates
 * from every sample.
 */
package org.isopath.tools.splicereport.internal.plot;
