package org.isopath.tools.countexonpaths;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.scan.CellRules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of counting cell by cell. */
final class CellOptions {
  private static final Pattern TAG = Pattern.compile("[A-Za-z][A-Za-z0-9]");
  private static final Pattern ENDING =
      Pattern.compile("(?i)(?<=.)(\\.sorted)?\\.(bam|cram|sam)(\\.gz)?$");

  @Option(
      names = "--per-cell",
      description = "Each file of --bam is a cell, named as the file less .sorted and .bam.")
  private boolean perCell;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description = "In place of --bam: a sheet in which each sample is a cell.")
  private @Nullable Path sheetFile;

  @Option(
      names = "--cell-tag",
      paramLabel = "TAG",
      description = "The tag that holds each read's cell barcode, such as CB.")
  private @Nullable String cellTag;

  @Option(
      names = "--barcodes",
      paramLabel = "FILE",
      description = "The barcodes of the cells to keep, one on each line; by default all.")
  private @Nullable Path barcodes;

  @Option(
      names = "--umi-tag",
      paramLabel = "TAG",
      description = "The tag that holds each read's UMI, such as UB. A UMI counts once.")
  private @Nullable String umiTag;

  /** Whether any of the options asks for cells. */
  boolean wanted() {
    return perCell || sheetFile != null || cellTag != null;
  }

  void validate(List<Path> bams) {
    UsageException.require(
        bams.isEmpty() != (sheetFile == null), "give either --bam, or --samples for cells");
    UsageException.require(
        cellTag == null || !(perCell || sheetFile != null),
        "with --cell-tag, leave out --per-cell and --samples");
    UsageException.require(barcodes == null || cellTag != null, "--barcodes needs --cell-tag");
    UsageException.require(
        umiTag == null || wanted(), "--umi-tag needs --cell-tag, --per-cell or --samples");
    for (String tag : Arrays.asList(cellTag, umiTag)) {
      UsageException.require(
          tag == null || TAG.matcher(tag).matches(),
          "'" + tag + "' is not a tag, which has two characters, as CB has");
    }
  }

  CellRules rules(List<Path> bams) {
    Map<Path, String> cellOfFile =
        sheetFile != null ? fromSheet(sheetFile) : perCell ? fromNames(bams) : Map.of();
    return new CellRules(cellOfFile, cellTag, barcodes, umiTag);
  }

  private static Map<Path, String> fromSheet(Path file) {
    Map<Path, String> cellOfFile = new LinkedHashMap<>();
    for (Sample cell : SampleSheet.read(file, SampleSheet.BAM).samples()) {
      cell.bams().forEach(lane -> cellOfFile.put(lane, printable(cell.name())));
    }
    return cellOfFile;
  }

  private static Map<Path, String> fromNames(List<Path> bams) {
    Map<Path, String> cellOfFile = new LinkedHashMap<>();
    Map<String, Path> fileOfCell = new HashMap<>();
    for (Path bam : bams) {
      String name = printable(ENDING.matcher(String.valueOf(bam.getFileName())).replaceFirst(""));
      Path earlier = fileOfCell.put(name, bam);
      UsageException.require(
          earlier == null,
          "%s and %s would both be cell %s; name the cells with --samples"
              .formatted(earlier, bam, Words.quoted(name)));
      cellOfFile.put(bam, name);
    }
    return cellOfFile;
  }

  private static String printable(String name) {
    return name.replaceAll("\\p{Cntrl}", " ");
  }
}
