package org.isopath.core.cli;

import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.core.io.Outputs;

/**
 * What a running tool is given.
 *
 * @param outputs where it writes; the files get their names when the tool returns
 * @param seed the root of all its random numbers
 */
public record Context(Outputs outputs, Log log, Parallel parallel, long seed) {}
