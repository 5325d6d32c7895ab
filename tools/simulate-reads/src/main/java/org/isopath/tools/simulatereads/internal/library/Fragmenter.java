package org.isopath.tools.simulatereads.internal.library;

import org.isopath.stats.Rng;
import org.isopath.tools.simulatereads.internal.library.Fragment.Mate;
import org.isopath.tools.simulatereads.internal.reference.RandomStream;
import org.isopath.tools.simulatereads.internal.reference.Template;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome;

/**
 * Cuts fragments from templates. A fragment depends on nothing but the seed, its pool and its
 * serial, so the BAM can list the fragments by position and the FASTQ files at random.
 */
public final class Fragmenter {
  private static final int LONGEST_CLIP = 10;

  /** If a template has no acceptable place for a fragment, the last one drawn is used. */
  private static final int MAX_ATTEMPTS = 100_000;

  private final LibraryOptions options;
  private final FragmentLengths lengths;
  private final Transcriptome transcriptome;
  private final long seed;

  public Fragmenter(LibraryOptions options, Transcriptome transcriptome, long seed) {
    this.options = options;
    this.transcriptome = transcriptome;
    this.seed = seed;
    lengths = options.lengths();
  }

  /** Fragment {@code serial} of a pool, which is cut from the template {@code index}. */
  public Fragment cut(Pool pool, int serial, int index) {
    Template template = transcriptome.template(index);
    Protocol protocol = pool.protocol();
    Rng rng = RandomStream.FRAGMENT.rng(seed, pool.number(), serial);
    boolean leftIsFirst = (rng.nextDouble() < options.senseShare()) != template.isReversed();
    if (options.longReads.wanted) {
      Mate read = options.longReads.draw(template, rng);
      return new Fragment(pool, serial, template, read, read, leftIsFirst, 1, rng.nextLong());
    }
    int copies = rng.nextDouble() < options.stacks ? 2 + rng.nextInt(options.stackHeight - 1) : 1;
    copies += protocol.departures().duplicates().drawCopies(rng);
    for (int attempt = 1; ; attempt++) {
      int length = lengths.draw(template.length(), rng);
      int offset = drawOffset(template, length, rng);
      Mate left = drawMate(offset, length, false, rng);
      Mate right = drawMate(offset, length, true, rng);
      boolean blocked =
          options.singleEnd
              ? startsAtEmptyPosition(template, leftIsFirst ? left : right)
              : startsAtEmptyPosition(template, left) || startsAtEmptyPosition(template, right);
      if (attempt == MAX_ATTEMPTS
          || (!blocked && protocol.accepts(index, template, offset, length, rng))) {
        return new Fragment(
            pool, serial, template, left, right, leftIsFirst, copies, rng.nextLong());
      }
    }
  }

  /** The distance from the 5' end has a truncated exponential distribution, drawn by inversion. */
  private int drawOffset(Template template, int length, Rng rng) {
    int places = template.length() - length + 1;
    double rise = options.threePrimeBias * places / template.length();
    double u = rng.nextDouble();
    double share = rise == 0 ? u : Math.log1p(u * Math.expm1(rise)) / rise;
    int start = Math.min(places - 1, (int) (share * places));
    return template.isReversed() ? places - 1 - start : start;
  }

  private Mate drawMate(int fragmentOffset, int fragmentLength, boolean right, Rng rng) {
    int length = Math.min(options.readLength, fragmentLength);
    if (rng.nextDouble() < options.trimmed) {
      length = Math.max(LibraryOptions.SHORTEST_READ, length - 1 - rng.nextInt(length / 2));
    }
    int clipped = rng.nextDouble() < options.softClipped ? 1 + rng.nextInt(LONGEST_CLIP) : 0;
    int aligned = length - clipped;
    return new Mate(fragmentOffset + (right ? fragmentLength - aligned : 0), aligned, clipped);
  }

  private boolean startsAtEmptyPosition(Template template, Mate mate) {
    if (options.emptyPositions == 0) {
      return false;
    }
    Rng rng =
        RandomStream.EMPTY_POSITION.rng(seed, template.contig(), template.position(mate.offset()));
    return rng.nextDouble() < options.emptyPositions;
  }
}
