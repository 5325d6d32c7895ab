/** PairFilters each event and tests it, by the default method or a published one. */
package org.isopath.tools.testpairadise.internal.analysis;
