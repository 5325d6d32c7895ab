package org.isopath.scan.internal.tabix;

import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.tribble.SimpleFeature;
import htsjdk.tribble.index.tabix.TabixFormat;
import htsjdk.tribble.index.tabix.TabixIndexCreator;
import htsjdk.tribble.util.LittleEndianOutputStream;
import java.nio.file.Path;
import org.isopath.core.io.Outputs;

/** Writes a BED file as bgzip and {@code tabix -p bed} would. */
public final class IndexedBed {
  /** A tabix index cannot hold a greater position. */
  public static final int MAX_POSITION = 1 << 29;

  /**
   * One line.
   *
   * @param start the first base, counted from 1
   * @param rest the cells behind the third
   */
  public record Line(String contig, int start, int end, String rest) {}

  static {
    // htsjdk would print which deflater it chose.
    htsjdk.samtools.util.Log.setGlobalLogLevel(htsjdk.samtools.util.Log.LogLevel.ERROR);
  }

  private IndexedBed() {}

  /**
   * Writes {@code P.kind} and {@code P.kind.tbi}. The {@code lines} are sorted by contig and start.
   */
  public static void write(Outputs outputs, String kind, String header, Iterable<Line> lines) {
    TabixIndexCreator index = new TabixIndexCreator(TabixFormat.BED);
    long[] end = new long[1];
    outputs
        .get(kind)
        .writeRaw(
            file -> {
              try (BlockCompressedOutputStream out =
                  new BlockCompressedOutputStream(file, (Path) null, 1)) {
                out.write((header + "\n").getBytes(UTF_8));
                for (Line line : lines) {
                  index.addFeature(
                      new SimpleFeature(line.contig(), line.start(), line.end()),
                      out.getFilePointer());
                  out.write(
                      (line.contig()
                              + "\t"
                              + (line.start() - 1)
                              + "\t"
                              + line.end()
                              + "\t"
                              + line.rest()
                              + "\n")
                          .getBytes(UTF_8));
                }
                out.flush();
                end[0] = out.getFilePointer();
              }
            });
    outputs
        .get(kind + ".tbi")
        .writeRaw(
            file -> {
              try (LittleEndianOutputStream out =
                  new LittleEndianOutputStream(
                      new BlockCompressedOutputStream(file, (Path) null))) {
                index.finalizeIndex(end[0]).write(out);
              }
            });
  }
}
