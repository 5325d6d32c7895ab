/** Assembles the report and writes it as one HTML file of limited size. */
package org.isopath.tools.splicereport.internal.page;
