/** rMATS-Iso as published: its files, and its test with a Dirichlet distribution for each group. */
package org.isopath.tools.testrmatsiso.internal.published;
