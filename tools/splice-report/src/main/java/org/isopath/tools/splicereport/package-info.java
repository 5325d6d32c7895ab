/** splice-report: the command that gathers results into one page. */
package org.isopath.tools.splicereport;
