/** Numerical helpers that are not offered to outside programs. */
package org.isopath.stats.internal;
