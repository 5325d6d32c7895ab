/** brie-diff: compares the inclusion of events between cells or groups of cells. */
package org.isopath.tools.briediff;
