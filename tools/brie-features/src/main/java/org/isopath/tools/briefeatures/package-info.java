/**
 * brie-features: the sequence and conservation features of skipped exons, from which brie-fit
 * learns its prior.
 */
package org.isopath.tools.briefeatures;
