package org.isopath.scan;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How fragments are told apart by cell and molecule.
 *
 * @param cellOfFile the cell of each file, unless there is a cell tag; a cell's files must be given
 *     one after the other
 * @param cellTag the tag with the cell's barcode, if cells are not files
 * @param barcodes the list of the barcodes to keep, if not all are
 * @param umiTag the tag with the UMI, if fragments have one
 */
public record CellRules(
    Map<Path, String> cellOfFile,
    @Nullable String cellTag,
    @Nullable Path barcodes,
    @Nullable String umiTag) {}
