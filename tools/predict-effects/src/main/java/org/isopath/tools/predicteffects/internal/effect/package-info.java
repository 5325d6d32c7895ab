/**
 * Sets the forms of events, modules and junction clusters into a host transcript, and compares
 * them.
 */
package org.isopath.tools.predicteffects.internal.effect;
