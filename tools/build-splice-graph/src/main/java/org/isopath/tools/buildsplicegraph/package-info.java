/** build-splice-graph: the command, and the rows of its table of modules. */
package org.isopath.tools.buildsplicegraph;
