package org.isopath.scan.internal.cell;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.counts.CellPaths;
import org.isopath.scan.CellRules;
import org.isopath.scan.bam.BamRecord;
import org.isopath.scan.internal.read.Read;
import org.jspecify.annotations.Nullable;

/** Gives each read its cell and its UMI. A barcode becomes text only when it is first seen. */
public final class CellLabels {
  /** The cell of a read whose barcode is missing or not listed. */
  static final int NO_CELL = -1;

  /** The UMI of a read that has none. */
  static final long NO_UMI = 0;

  private static final int UNSEEN = -2;

  private final CellRules rules;
  private final int cellCode;
  private final int umiCode;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> cellOfName = new HashMap<>();
  private final Long2IntOpenHashMap cellOfHash = new Long2IntOpenHashMap();
  private int cellOfFile = NO_CELL;
  private String firstBarcode = "";
  private boolean sawRead;
  private boolean sawCell;
  private boolean sawUmi;

  CellLabels(CellRules rules) {
    this.rules = rules;
    cellCode = rules.cellTag() == null ? 0 : BamRecord.tagCode(rules.cellTag());
    umiCode = rules.umiTag() == null ? 0 : BamRecord.tagCode(rules.umiTag());
    if (rules.barcodes() != null) {
      BarcodeList.read(rules.barcodes()).forEach(this::cellNamed);
    }
  }

  /** Prepares for the records of {@code file}, and tells whether they are of a new cell. */
  public boolean startFile(Path file) {
    int previous = cellOfFile;
    String name = rules.cellOfFile().get(file);
    cellOfFile = name == null ? NO_CELL : cellNamed(name);
    return cellOfFile != previous;
  }

  /** Keeps the cell and the UMI of {@code record} in {@code read}. */
  void label(BamRecord record, Read read) {
    read.cell = cellCode == 0 ? cellOfFile : cellOf(record);
    read.umi = umiCode == 0 ? NO_UMI : record.valueHash(record.findTag(umiCode));
    sawRead = true;
    sawCell |= read.cell != NO_CELL;
    sawUmi |= read.umi != NO_UMI;
  }

  /** The names of the cells, by their numbers. */
  List<String> names() {
    return names;
  }

  /** Whether the user named the cells, by their files or in a list. */
  boolean areGiven() {
    return cellCode == 0 || rules.barcodes() != null;
  }

  /** Fails if no read of {@code files} had one of the tags, or a listed barcode. */
  void requireLabels(List<Path> files) {
    if (!sawRead) {
      return;
    }
    if (cellCode != 0 && firstBarcode.isEmpty()) {
      throw missingTag(files, rules.cellTag(), "--cell-tag");
    }
    if (!sawCell) {
      throw new InputException(
          "%s: no barcode matches: the list has %s, and the tag %s of %s has %s; give the list of this library, spelled as in the tag"
              .formatted(
                  rules.barcodes(),
                  Words.quoted(names.get(0)),
                  rules.cellTag(),
                  Words.some(files),
                  Words.quoted(firstBarcode)));
    }
    if (umiCode != 0 && !sawUmi) {
      throw missingTag(files, rules.umiTag(), "--umi-tag");
    }
  }

  private int cellOf(BamRecord record) {
    int tag = record.findTag(cellCode);
    long hash = record.valueHash(tag);
    int cell = hash == 0 ? NO_CELL : cellOfHash.getOrDefault(hash, UNSEEN);
    if (cell == UNSEEN) {
      String barcode = record.textTag(tag).replaceAll("\\p{Cntrl}", " ");
      firstBarcode = firstBarcode.isEmpty() ? barcode : firstBarcode;
      cell = areGiven() ? cellOfName.getOrDefault(barcode, NO_CELL) : cellNamed(barcode);
      cellOfHash.put(hash, cell);
    }
    return cell;
  }

  private int cellNamed(String name) {
    int cell = cellOfName.computeIfAbsent(name, key -> names.size());
    if (cell == CellPaths.MAX_CELLS) {
      throw new InputException(
          "there are more than the limit of %s cells; give those that were called with --barcodes"
              .formatted(Numbers.grouped(CellPaths.MAX_CELLS)));
    }
    if (cell == names.size()) {
      names.add(name);
    }
    return cell;
  }

  private static InputException missingTag(List<Path> files, @Nullable String tag, String option) {
    return new InputException(
        "%s: no aligned read has the tag %s; see which tags there are with samtools view, and correct %s"
            .formatted(Words.some(files), tag, option));
  }
}
