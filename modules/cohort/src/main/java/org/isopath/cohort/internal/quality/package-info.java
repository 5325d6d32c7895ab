/**
 * Checks of a study as a whole: groups whose libraries differ technically, and samples that
 * resemble another group more than their own. The tests log these warnings, and the report shows
 * them.
 */
package org.isopath.cohort.internal.quality;
