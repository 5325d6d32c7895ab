/** test-rmatsiso: tests modules, events or genes for differential splicing between groups. */
package org.isopath.tools.testrmatsiso;
