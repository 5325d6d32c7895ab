/**
 * Reading text in any encoding or compression, writing outputs that appear whole or not at all, and
 * the format and sample stamps of files that pass between tools.
 */
package org.isopath.core.io;
