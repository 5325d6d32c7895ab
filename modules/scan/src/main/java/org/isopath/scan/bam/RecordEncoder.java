package org.isopath.scan.bam;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.util.List;

/** Lays out htsjdk's records as BAM does, so that all formats share the code behind the reader. */
final class RecordEncoder {
  private final FastByteArrayOutputStream bytes = new FastByteArrayOutputStream();
  private final BAMRecordCodec codec;
  private final List<Contig> contigs;

  RecordEncoder(SAMFileHeader header, ContigAliases aliases) {
    codec = new BAMRecordCodec(header);
    codec.setOutputStream(bytes);
    contigs =
        header.getSequenceDictionary().getSequences().stream()
            .map(contig -> new Contig(aliases.nameOf(contig), contig.getSequenceLength()))
            .toList();
  }

  List<Contig> contigs() {
    return contigs;
  }

  /** Moves {@code target} to a copy of {@code source}, valid until the next call. */
  void encode(SAMRecord source, BamRecord target) {
    bytes.reset();
    codec.encode(source);
    target.moveTo(bytes.array, Integer.BYTES, bytes.length - Integer.BYTES, contigs.size());
  }
}
