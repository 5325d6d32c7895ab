/** The options for the design and the input. */
package org.isopath.tools.testrmatsiso.internal.input;
