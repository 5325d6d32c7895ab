package org.isopath.counts.internal;

/**
 * How a library departs from fragments that come evenly from mature transcripts. The rate at which
 * fragments start at a base is the product of the four curves.
 *
 * @param fragments those that the curves were learned from; 0 if there were too few
 * @param threePrime by the bases from the start to the transcript's 3' end
 * @param fivePrime by the bases from the transcript's 5' end
 * @param relative by the part of the way from the 5' to the 3' end
 * @param gc by the GC content of a fragment of the mean length
 */
public record LibraryBias(
    long fragments,
    LogCurve threePrime,
    LogCurve fivePrime,
    LogCurve relative,
    LogCurve gc,
    Unspliced unspliced,
    Scatter scatter) {
  /** That of a library of which nothing was learned. */
  public static final LibraryBias NONE =
      new LibraryBias(
          0,
          LogCurve.FLAT,
          LogCurve.FLAT,
          LogCurve.FLAT,
          LogCurve.FLAT,
          Unspliced.NONE,
          Scatter.POISSON);

  /**
   * How far counts scatter about the model: one that expects m fragments in {@link #WINDOW} bases
   * has the variance m (factor + unevenness² m).
   *
   * @param factor above 1 where fragments come in copies, as after PCR
   * @param unevenness the coefficient of variation of the coverage that the curves do not explain
   */
  public record Scatter(double factor, double unevenness) {
    public static final Scatter POISSON = new Scatter(1, 0);
    public static final int WINDOW = 200;

    private static final double MOST = 100;

    public Scatter {
      if (!(factor >= 1 && factor <= MOST && unevenness >= 0 && unevenness <= MOST)) {
        throw new IllegalArgumentException("the scatter of counts is out of range");
      }
    }

    /** The variance of a count over that of Poisson, where this many fragments start per base. */
    public double inflation(double fragmentsPerBase) {
      return factor + unevenness * unevenness * WINDOW * fragmentsPerBase;
    }
  }

  /**
   * The unspliced RNA of a sample.
   *
   * @param ratio the median over genes of the depth in introns over that in exons
   * @param genes those that are deep enough to tell
   */
  public record Unspliced(double ratio, int genes) {
    public static final Unspliced NONE = new Unspliced(0, 0);

    /** With fewer genes, the median may be that of a retained intron. */
    private static final int LEAST_GENES = 10;

    public Unspliced {
      if (!(ratio >= 0 && Double.isFinite(ratio) && genes >= 0)) {
        throw new IllegalArgumentException("the share of unspliced RNA is out of range");
      }
    }

    /** The ratio to expect of a gene before its own introns are seen. */
    public double expectedRatio() {
      return genes < LEAST_GENES ? 0 : ratio;
    }
  }

  public LibraryBias {
    if (fragments < 0) {
      throw new IllegalArgumentException("the fragments are out of range");
    }
  }

  /** The same without the curves of position, as for a user who gives another model of starts. */
  public LibraryBias withoutPositions() {
    return new LibraryBias(
        fragments, LogCurve.FLAT, LogCurve.FLAT, LogCurve.FLAT, gc, unspliced, scatter);
  }

  public LibraryBias withGc(LogCurve other) {
    return new LibraryBias(fragments, threePrime, fivePrime, relative, other, unspliced, scatter);
  }

  public boolean dependsOnPosition() {
    return !(threePrime.isFlat() && fivePrime.isFlat() && relative.isFlat());
  }

  /** The logarithm of the weight of a start at {@code position}, from 1, without its GC content. */
  public double logWeight(double position, int length) {
    return threePrime.at(length - position)
        + fivePrime.at(position)
        + relative.at(position / length);
  }
}
