/** The command simulate-reads, and the experiment that joins its parts. */
package org.isopath.tools.simulatereads;
