/** Filters each module and tests each contrast on it, by either method. */
package org.isopath.tools.testrmatsiso.internal.analysis;
