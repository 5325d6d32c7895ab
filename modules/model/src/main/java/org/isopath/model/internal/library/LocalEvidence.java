package org.isopath.model.internal.library;

import java.util.Set;
import org.isopath.counts.internal.Flag;
import org.isopath.model.LocalCounts;
import org.isopath.model.Mixture;

/**
 * What one sample says about the forms of one event or module.
 *
 * @param all from every fragment that reaches where the forms differ
 * @param junctions from those with a read over a junction that tells forms apart. For a form
 *     without such a junction, as a retained intron is, the ends of its own stretch stand in.
 * @param unspliced the fragments that were left out of {@code all} as those of unspliced RNA
 * @param unsplicedOnJunctions the same for {@code junctions}
 */
public record LocalEvidence(
    LocalCounts all,
    LocalCounts junctions,
    Set<Flag> flags,
    Mixture unspliced,
    Mixture unsplicedOnJunctions) {}
