/** quantify: estimates the abundance of each isoform in one sample. */
package org.isopath.tools.quantify;
