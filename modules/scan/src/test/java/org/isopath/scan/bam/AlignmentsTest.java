package org.isopath.scan.bam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.RealData;
import org.isopath.testkit.Sam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignmentsTest {
  private static final SamReaderFactory HTSJDK =
      SamReaderFactory.makeDefault().validationStringency(ValidationStringency.SILENT);

  @TempDir Path folder;

  @Test
  @RealData
  void readsEveryRealBamAsHtsjdkDoes() throws IOException {
    try (Stream<Path> files = Files.walk(DataFiles.real(""), FileVisitOption.FOLLOW_LINKS)) {
      List<Path> bams = files.filter(file -> file.toString().endsWith(".bam")).toList();
      assertThat(bams).hasSizeGreaterThan(100);
      for (Path bam : bams) {
        assertThat(read(bam, null, 2).equals(readWithHtsjdk(bam))).as("%s", bam).isTrue();
      }
    }
  }

  @Test
  void readsRecordsThatStraddleBlocksAndChunks() throws IOException {
    Path bam = manyReads().writeBam(folder.resolve("reads.bam"));
    List<Integer> expected = readWithHtsjdk(bam);

    for (int threads : new int[] {1, 2, 8}) {
      assertThat(read(reblocked(inflate(bam), 7), null, threads)).isEqualTo(expected);
    }
  }

  @Test
  void readsTheSameWithTheInflaterOfTheJdk() throws IOException {
    Path bam = manyReads().writeBam(folder.resolve("reads.bam"));
    List<Integer> digests = new ArrayList<>();
    try (BamStream stream =
        new BamStream(new BgzfChunks(Files.newInputStream(bam), 2, BlockInflater.Jdk::new))) {
      for (BamRecord record = new BamRecord(); stream.next(record); ) {
        digests.add(digest(record));
      }
    }

    assertThat(digests).isEqualTo(readWithHtsjdk(bam));
  }

  @Test
  void readsSamPlainOrGzipped() throws IOException {
    Path sam = manyReads().write(folder.resolve("reads.dat"));
    Path gzipped = folder.resolve("gzipped.dat");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzipped))) {
      Files.copy(sam, out);
    }

    assertThat(read(sam, null, 1)).isEqualTo(readWithHtsjdk(sam)).isEqualTo(read(gzipped, null, 1));
  }

  @Test
  void readsCramWithItsReferenceAndOnlyThen() throws IOException {
    Sam sam = new Sam();
    for (int start = 1; start < 5000; start += 7) {
      sam.read(start, "1S3M9N3M").set(0, 9, "ACGTNAC").set(0, 10, "IIII#5I").tag("NH:i:1");
    }
    Path bam = sam.writeBam(folder.resolve("reads.bam"));
    Path fasta =
        Files.writeString(folder.resolve("genome.fa"), ">chr1\n" + "GATTC".repeat(200_000) + "\n");
    Files.writeString(folder.resolve("genome.fa.fai"), "chr1\t1000000\t6\t1000000\t1000001\n");
    Path cram = folder.resolve("reads.cram");
    try (SamReader in = HTSJDK.open(bam);
        SAMFileWriter out =
            new SAMFileWriterFactory()
                .makeCRAMWriter(in.getFileHeader(), Files.newOutputStream(cram), fasta)) {
      in.forEach(out::addAlignment);
    }
    Path other =
        Files.writeString(folder.resolve("other.fa"), Files.readString(fasta).replace('A', 'C'));

    assertThat(read(cram, fasta, 1)).isEqualTo(readWithHtsjdk(bam));
    assertThatThrownBy(() -> read(cram, null, 1)).hasMessageContainingAll("reference", "--fasta");
    assertThatThrownBy(() -> read(cram, other, 1)).hasMessageContaining("another genome");
    byte[] whole = Files.readAllBytes(cram);
    int endMarker = 38;
    for (int missing : new int[] {1, endMarker, whole.length / 2}) {
      Files.write(cram, Arrays.copyOf(whole, whole.length - missing));
      assertThatThrownBy(() -> read(cram, fasta, 1)).hasMessageContaining("truncated");
    }
  }

  @Test
  void takesAVeryLongCigarFromItsTag() throws IOException {
    Sam sam = new Sam().read(11, "1M1I".repeat(33_000) + "1M").set(0, 9, "A".repeat(66_001));
    Path bam = sam.writeBam(folder.resolve("reads.bam"));

    assertThat(read(bam, null, 1)).isEqualTo(readWithHtsjdk(bam));
  }

  @Test
  void readsContigNamesThatOnlySamtoolsAllows() {
    String name = "EGFP(knock-in),[$1]";
    Path sam = new Sam("chr1", name).on(name).read(11, "5M").write(folder.resolve("reads.sam"));

    try (Alignments alignments = Alignments.open(sam, null, 1, Log.silent())) {
      assertThat(alignments.contigs()).map(Contig::name).containsExactly("chr1", name);
      List<Integer> contigs = new ArrayList<>();
      alignments.forEach(record -> contigs.add(record.contig()));
      assertThat(contigs).containsExactly(1);
    }
  }

  /** Made by {@code samtools view -C} with {@code version=2.1} and {@code no_ref}. */
  @Test
  void readsCram21WithAnOddContigNameAsSamtoolsWritesIt() {
    Path cram = DataFiles.project("modules/scan/src/test/resources/samtools-2.1.cram");

    try (Alignments alignments = Alignments.open(cram, null, 1, Log.silent())) {
      assertThat(alignments.contigs()).map(Contig::name).containsExactly("chr1", "tg(GFP)");
      List<Integer> positions = new ArrayList<>();
      alignments.forEach(record -> positions.add(record.position()));
      assertThat(positions).containsExactly(11, 21);
    }
  }

  @Test
  void refusesABamThatIsCutAnywhere() throws IOException {
    byte[] whole =
        Files.readAllBytes(new Sam().read(1, "9M").times(9).writeBam(folder.resolve("a")));

    for (int length = 2; length < whole.length; length++) {
      Path cut = Files.write(folder.resolve("cut.bam"), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> read(cut, null, 1)).hasMessageContainingAll("cut.bam", "truncated");
    }
  }

  @Test
  void refusesABlockThatFailsItsChecksum() throws IOException {
    Path bam = manyReads().writeBam(folder.resolve("reads.bam"));
    byte[] bytes = Files.readAllBytes(bam);
    int endMarker = 28;
    bytes[bytes.length - endMarker - 8] ^= 1;
    Files.write(bam, bytes);

    assertThatThrownBy(() -> read(bam, null, 2)).hasMessageContainingAll("corrupt", "checksum");
  }

  @Test
  void readsOrRefusesRecordsWithAnyByteChanged() throws IOException {
    Sam sam =
        new Sam().pair(1, "9M", 30, "4M9N5M").tag("ZB:B:s,1,2").tag("ZZ:Z:text").tag("NH:i:1");
    byte[] plain = inflate(sam.writeBam(folder.resolve("reads.bam")));
    int refused = 0;
    for (int position = 4; position < plain.length; position++) {
      for (int value : new int[] {0, 0x7f, 0xff}) {
        byte[] changed = plain.clone();
        changed[position] = (byte) value;
        try {
          read(reblocked(changed, 1000), null, 1);
        } catch (InputException expected) {
          refused++;
        }
      }
    }

    assertThat(refused).isBetween(50, 3 * plain.length - 50);
  }

  @Test
  void namesTheLineOfAMalformedSamRecord() throws IOException {
    Path sam = new Sam().read(1, "9M").read(2, "9Q").write(folder.resolve("reads.sam"));
    Path cut = Files.writeString(folder.resolve("cut.sam"), "@SQ\tSN:1\tLN:9\nr\t0\t1\t1\t60");

    assertThatThrownBy(() -> read(sam, null, 1)).hasMessageContaining("line 3");
    assertThatThrownBy(() -> read(cut, null, 1)).hasMessageContainingAll("line 2", "truncated");
  }

  private static Sam manyReads() {
    Sam sam = new Sam("chr1", "chr2");
    Random random = new Random(5);
    for (int i = 0; i < 60; i++) {
      sam.pair(1 + random.nextInt(999), "2S3M9N2M", 1000 + random.nextInt(999), "7M")
          .set(0, 9, "ACGTNAC")
          .set(0, 10, "IIII#5I")
          .tag("ZZ:Z:" + "x".repeat(1 + random.nextInt(40)))
          .tag("ZB:B:i,1,2,3")
          .tag("NH:i:" + (1 << random.nextInt(20)));
    }
    return sam;
  }

  private static byte[] inflate(Path bam) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(bam))) {
      return in.readAllBytes();
    }
  }

  private Path reblocked(byte[] plain, int blockSize) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BlockCompressedOutputStream(packed, (Path) null)) {
      for (int from = 0; from < plain.length; from += blockSize) {
        out.write(plain, from, Math.min(blockSize, plain.length - from));
        out.flush();
      }
    }
    return Files.write(folder.resolve("reblocked.bam"), packed.toByteArray());
  }

  private static List<Integer> read(Path file, Path fasta, int threads) {
    List<Integer> digests = new ArrayList<>();
    try (Alignments alignments = Alignments.open(file, fasta, threads, Log.silent())) {
      alignments.forEach(record -> digests.add(digest(record)));
    }
    return digests;
  }

  private static List<Integer> readWithHtsjdk(Path file) throws IOException {
    try (SamReader reader = HTSJDK.open(file)) {
      return reader.iterator().stream().map(AlignmentsTest::digest).toList();
    }
  }

  private static int digest(BamRecord record) {
    int cigar = 0;
    for (int i = 0; i < record.cigarLength(); i++) {
      cigar = 31 * cigar + record.cigar(i);
    }
    int bases = 0;
    for (int i = 0; i < record.baseCount(); i++) {
      bases = 31 * bases + 256 * record.base(i) + record.baseQuality(i);
    }
    return Objects.hash(
        record.name(),
        record.flags(),
        record.contig(),
        record.position(),
        record.mappingQuality(),
        record.mateContig(),
        record.matePosition(),
        cigar,
        bases,
        record.intTag(record.findTag(BamRecord.tagCode("NH")), 0));
  }

  private static int digest(SAMRecord record) {
    int cigar = 0;
    for (var element : record.getCigar()) {
      cigar =
          31 * cigar
              + 16 * element.getLength()
              + BamRecord.OPERATORS.indexOf(element.getOperator().toString());
    }
    int bases = 0;
    byte[] qualities = record.getBaseQualities();
    for (int i = 0; i < record.getReadLength(); i++) {
      bases =
          31 * bases + 256 * record.getReadBases()[i] + (qualities.length > 0 ? qualities[i] : 255);
    }
    return Objects.hash(
        record.getReadName(),
        record.getFlags(),
        record.getReferenceIndex(),
        record.getAlignmentStart(),
        record.getMappingQuality(),
        record.getMateReferenceIndex(),
        record.getMateAlignmentStart(),
        cigar,
        bases,
        Objects.requireNonNullElse(record.getIntegerAttribute("NH"), 0));
  }
}
