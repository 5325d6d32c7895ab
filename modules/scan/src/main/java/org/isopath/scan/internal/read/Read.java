package org.isopath.scan.internal.read;

import org.isopath.graph.Strand;
import org.isopath.scan.bam.BamRecord;
import org.isopath.scan.internal.allele.SnpCalls;
import org.isopath.scan.internal.cell.CellLabels;
import org.jspecify.annotations.Nullable;

/** What counting needs of one alignment, kept until its mate comes. Instances are reused. */
public final class Read {
  /** The value of {@link #hits} without an NH tag. */
  static final int UNKNOWN_HITS = 0;

  private static final int NH = BamRecord.tagCode("NH");
  private static final int XS = BamRecord.tagCode("XS");
  private static final int TS = BamRecord.tagCode("ts");
  private static final int MM = BamRecord.tagCode("MM");
  private static final int LOWER_CASE_MM = BamRecord.tagCode("mm");
  private static final int SOFT_CLIP = 4;
  private static final int HARD_CLIP = 5;
  private static final int UNIQUE_MAPQ = 255;

  public final Blocks blocks = new Blocks();

  /** For a read without a mate: its aligned bases and those that were clipped. */
  public int length;

  public long name;
  int flags;
  public int contig;
  int mapq;
  int hits;

  /** Where the read is, as {@link #coordinate(int, int)} gives it. */
  long coordinate;

  /** Where it says that its mate is. */
  long mateCoordinate;

  /** The strand of the read's splices according to the aligner. */
  public Strand spliceStrand = Strand.UNKNOWN;

  /** The cell and the UMI, which only {@link CellLabels} sets. */
  public int cell;

  public long umi;

  private @Nullable SnpCalls snps;
  private @Nullable Splices splices;

  /** Takes the values of a mapped record. */
  public void parse(BamRecord record) {
    blocks.parse(record);
    name = record.nameHash();
    flags = record.flags();
    length =
        has(BamRecord.PAIRED)
            ? 0
            : blocks.length() + clipped(record, 0) + clipped(record, record.cigarLength() - 1);
    contig = record.contig();
    mapq = record.mappingQuality();
    hits = Math.max(UNKNOWN_HITS, record.integerOf(NH, UNKNOWN_HITS));
    if (hits > 1 && isAssignedByCellRanger(record)) {
      hits = 1;
    }
    coordinate = coordinate(contig, record.position());
    mateCoordinate = coordinate(record.mateContig(), record.matePosition());
    spliceStrand = blocks.size() > 1 ? taggedStrand(record) : Strand.UNKNOWN;
  }

  private static int clipped(BamRecord record, int operation) {
    int cigar = record.cigarLength() > 1 ? record.cigar(operation) : 0;
    return (cigar & 0xf) == SOFT_CLIP || (cigar & 0xf) == HARD_CLIP ? cigar >>> 4 : 0;
  }

  /** XS has the strand in the genome, and minimap2's ts that relative to the read. */
  private Strand taggedStrand(BamRecord record) {
    Strand strand = Strand.of(record.characterOf(XS));
    if (strand != Strand.UNKNOWN || has(BamRecord.PAIRED)) {
      return strand;
    }
    Strand relative = Strand.of(record.characterOf(TS));
    return has(BamRecord.REVERSE) ? relative.opposite() : relative;
  }

  /**
   * If only one of a read's alignments is exonic, Cell Ranger gives it MAPQ 255 and the tag {@code
   * MM:i:1} ({@code mm} in later versions), counts it, and leaves NH as it was.
   */
  private static boolean isAssignedByCellRanger(BamRecord record) {
    return record.mappingQuality() == UNIQUE_MAPQ
        && (record.integerOf(MM, 0) == 1 || record.integerOf(LOWER_CASE_MM, 0) == 1);
  }

  /** The gaps of its alignment, which are only parsed if it may be a long read. */
  public Splices splices() {
    if (splices == null) {
      splices = new Splices();
    }
    return splices;
  }

  /** Its bases at SNPs, which only a run with a VCF fills and makes room for. */
  public SnpCalls snps() {
    if (snps == null) {
      snps = new SnpCalls();
    }
    return snps;
  }

  /** Whether a read of the same name is the other one, unless both say that theirs is elsewhere. */
  boolean mayBeMateOf(Read other) {
    return has(BamRecord.SECOND) != other.has(BamRecord.SECOND)
        && (mateCoordinate == other.coordinate
            || other.mateCoordinate == coordinate
            || !knowsMatePosition());
  }

  private boolean knowsMatePosition() {
    return (int) mateCoordinate > 0;
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** A number that ascends in a file sorted by coordinate, where records on no contig come last. */
  static long coordinate(int contig, int position) {
    return contig < 0 ? Long.MAX_VALUE : (long) contig << 32 | Math.max(0, position);
  }
}
