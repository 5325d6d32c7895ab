package org.isopath.tools.testpairadise;

import java.util.List;

/**
 * One family of tests.
 *
 * @param name the contrast, as the result table calls it
 */
record Comparison(String name, List<PairedEvent> events) {}
