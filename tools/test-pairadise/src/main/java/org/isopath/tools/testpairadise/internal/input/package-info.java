/** The three kinds of input, each read into pairs of counts. */
package org.isopath.tools.testpairadise.internal.input;
