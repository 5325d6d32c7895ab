/** The result tables, and the change in words. */
package org.isopath.tools.testrmatsiso.internal.output;
