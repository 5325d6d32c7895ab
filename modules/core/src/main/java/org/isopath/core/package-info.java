/**
 * What every module needs: the two kinds of error, the log, progress, parallel work, and the
 * spelling of numbers and names.
 */
package org.isopath.core;
