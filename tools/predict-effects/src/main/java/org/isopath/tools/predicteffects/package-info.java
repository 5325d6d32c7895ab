/**
 * predict-effects: the command, the check of the genome, and the tables that join effects to other
 * results. {@code internal.orf} finds reading frames, and {@code internal.effect} compares them.
 */
package org.isopath.tools.predicteffects;
