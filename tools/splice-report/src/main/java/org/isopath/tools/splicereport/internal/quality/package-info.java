/** The quality of the libraries, and the warnings at the top of the page. */
package org.isopath.tools.splicereport.internal.quality;
