/** The likelihood ratio tests of PAIRADISE and of rMATS's paired model. */
package org.isopath.tools.testpairadise.internal.published;
