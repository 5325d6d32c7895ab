package org.isopath.counts;

/**
 * A uniform sample of fragments, each placed on the first transcript that explains it. It lets
 * sequence bias be estimated later, when a genome is at hand.
 *
 * @param transcripts the index of the transcript among all of the graph's, in order
 * @param starts the position of the fragment's 5' end from the transcript's, 1-based; 0 if unseen
 * @param ends that of its 3' end; 0 if unseen
 */
public record FragmentEnds(int[] transcripts, int[] starts, int[] ends) {
  public static final FragmentEnds NONE = new FragmentEnds(new int[0], new int[0], new int[0]);

  public FragmentEnds {
    if (starts.length != transcripts.length || ends.length != transcripts.length) {
      throw new IllegalArgumentException("the lists of fragment ends differ in length");
    }
  }
}
