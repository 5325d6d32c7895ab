/** The sample sheet, and the contrasts and designs that are built from its columns. */
package org.isopath.core.sample;
