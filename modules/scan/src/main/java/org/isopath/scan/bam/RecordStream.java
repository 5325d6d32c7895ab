package org.isopath.scan.bam;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** The records of one alignment file, whose header has been read. */
interface RecordStream extends Closeable {
  List<Contig> contigs();

  /** Moves {@code record} to the next alignment, or returns false at the end of the file. */
  boolean next(BamRecord record) throws IOException;
}
