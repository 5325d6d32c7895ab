package org.isopath.scan.bam;

import htsjdk.samtools.DefaultSAMRecordFactory;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTextHeaderCodec;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BufferedLineReader;
import java.io.BufferedInputStream;
import java.nio.file.Path;
import java.util.List;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;

/**
 * Reads SAM, plain or gzipped, through htsjdk. Its strict mode refuses the output of common
 * aligners and its silent mode takes half a line for a record, so the checks that matter are here.
 */
final class SamStream implements RecordStream {
  private static final int MANDATORY_FIELDS = 11;

  private final LineReader lines;
  private final SAMLineParser parser;
  private final RecordEncoder encoder;
  private final ContigAliases aliases = new ContigAliases();
  private boolean hasLine;

  SamStream(Path file, BufferedInputStream in) {
    lines = LineReader.open(file, in);
    StringBuilder text = new StringBuilder();
    for (hasLine = lines.next(); hasLine && lines.text().startsWith("@"); hasLine = lines.next()) {
      text.append(lines.text()).append('\n');
    }
    SAMFileHeader header = parseHeader(file, aliases.inHeader(text.toString()));
    if (header.getSequenceDictionary().isEmpty()) {
      lines.close();
      throw InputException.in(
          file,
          lines.number() == 1 && !hasLine
              ? "the file is empty"
              : "this is not BAM, CRAM, or SAM with @SQ header lines; give aligned reads, and"
                  + " from samtools view pass -h");
    }
    parser =
        new SAMLineParser(
            DefaultSAMRecordFactory.getInstance(), ValidationStringency.SILENT, header, null, null);
    encoder = new RecordEncoder(header, aliases);
  }

  @Override
  public List<Contig> contigs() {
    return encoder.contigs();
  }

  @Override
  public boolean next(BamRecord record) {
    while (hasLine && lines.start() == lines.end()) {
      hasLine = lines.next();
    }
    if (!hasLine) {
      return false;
    }
    String line = lines.text();
    if (line.chars().filter(c -> c == '\t').count() < MANDATORY_FIELDS - 1) {
      throw lines.error("the record has too few fields; the file is truncated or not SAM");
    }
    try {
      encoder.encode(checked(parser.parseLine(aliases.inRecord(line))), record);
    } catch (RuntimeException e) {
      throw lines.error("the record is malformed: " + e.getMessage());
    }
    hasLine = lines.next();
    return true;
  }

  @Override
  public void close() {
    lines.close();
  }

  static SAMFileHeader parseHeader(Path file, String text) {
    SAMTextHeaderCodec codec = new SAMTextHeaderCodec();
    codec.setValidationStringency(ValidationStringency.SILENT);
    try {
      return codec.decode(BufferedLineReader.fromString(text), file.toString());
    } catch (RuntimeException e) {
      throw new InputException(file + ": the header is malformed: " + e.getMessage(), e);
    }
  }

  private static SAMRecord checked(SAMRecord record) {
    if (!record.getReadUnmappedFlag() && record.getReferenceIndex() < 0) {
      throw new CorruptRecord(Words.quoted(record.getReferenceName()) + " is not in the header");
    }
    int qualities = record.getBaseQualities().length;
    if (qualities > 0 && qualities != record.getReadLength()) {
      throw new CorruptRecord("its bases and qualities differ in number");
    }
    return record;
  }
}
