/** test-pairadise: tests events for a difference within matched pairs, or between alleles. */
package org.isopath.tools.testpairadise;
