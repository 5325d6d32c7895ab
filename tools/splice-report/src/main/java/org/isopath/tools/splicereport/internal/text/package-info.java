/** Helpers for escaped markup, sentences and rounded numbers. */
package org.isopath.tools.splicereport.internal.text;
