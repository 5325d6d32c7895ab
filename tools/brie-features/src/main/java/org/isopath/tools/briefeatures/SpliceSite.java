package org.isopath.tools.briefeatures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** The four splice sites of a skipped exon's introns. */
enum SpliceSite {
  I1_5SS(Region.I1_5SS, Triplet.I1, true),
  I1_3SS(Region.I1_3SS, Triplet.A, false),
  I2_5SS(Region.I2_5SS, Triplet.I2, true),
  I2_3SS(Region.I2_3SS, Triplet.C2, false);

  // The motifs run from -4 to 6 and from -16 to 4, where 0 is the first base behind the site.
  private static final int DONOR_BEFORE = 4;
  private static final int DONOR_AFTER = 7;
  private static final int ACCEPTOR_BEFORE = 16;
  private static final int ACCEPTOR_AFTER = 5;

  private final Region region;
  private final int nextPart;
  private final boolean donor;

  SpliceSite(Region region, int nextPart, boolean donor) {
    this.region = region;
    this.nextPart = nextPart;
    this.donor = donor;
  }

  byte[] motif(Triplet triplet, byte[] contig) {
    return donor
        ? triplet.basesAtStartOf(nextPart, DONOR_BEFORE, DONOR_AFTER, contig)
        : triplet.basesAtStartOf(nextPart, ACCEPTOR_BEFORE, ACCEPTOR_AFTER, contig);
  }

  /** Whether the intron of a {@link #motif} starts with GT, or ends with AG. */
  boolean isCanonical(byte[] motif) {
    return new String(motif, donor ? DONOR_BEFORE : ACCEPTOR_BEFORE - 2, 2, ISO_8859_1)
        .equals(donor ? "GT" : "AG");
  }

  @Override
  public String toString() {
    return region.toString();
  }
}
