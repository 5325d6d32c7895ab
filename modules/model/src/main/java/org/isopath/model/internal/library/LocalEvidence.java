package org.isopath.model.internal.library;

import java.util.Set;
import org.isopath.counts.internal.Flag;
import org.isopath.model.LocalCounts;

/**
 * What one sample says about the forms of one event or module.
 *
 * @param all from every fragment that reaches where the forms differ
 * @param junctions from those with a read over a junction that tells forms apart. For a form
 *     without such a junction, as a retained intron is, the ends of its own stretch stand in.
 */
public record LocalEvidence(LocalCounts all, LocalCounts junctions, Set<Flag> flags) {}
