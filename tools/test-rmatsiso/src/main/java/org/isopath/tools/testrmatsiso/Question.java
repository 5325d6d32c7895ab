package org.isopath.tools.testrmatsiso;

import java.util.List;

/**
 * A hypothesis about one module that has enough data for a test.
 *
 * @param index the module's place in the input
 * @param pairs for each tested isoform, the groups between which its difference is taken
 */
record Question(int index, Hypothesis hypothesis, Observations data, List<Pair> pairs) {}
