/**
 * A sample's fragment model, the probability of a path under each isoform, and the likelihood of
 * path counts.
 */
package org.isopath.model;
