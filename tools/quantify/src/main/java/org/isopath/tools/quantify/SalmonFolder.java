package org.isopath.tools.quantify;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.isopath.cohort.internal.rows.IsoformRow;
import org.isopath.core.cli.Launcher;
import org.isopath.core.io.JsonFile;
import org.isopath.core.io.Output;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** Writes the results as salmon lays them out, which is what tximport reads. */
final class SalmonFolder {
  /** A row of {@code quant.sf}. */
  record Row(
      @Column(name = "Name", value = "The transcript.") String name,
      @Column(name = "Length", value = "`length` of the isoform table.") int length,
      @Column(name = "EffectiveLength", value = "`effective_length`.") double effectiveLength,
      @Column(name = "TPM", value = "`tpm`.") double tpm,
      @Column(name = "NumReads", value = "`fragments`.") double fragments) {

    static final Table<Row> TABLE = Table.of("salmon/quant.sf", Row.class);

    static Row of(IsoformRow row) {
      return new Row(
          row.transcriptId(), row.length(), row.effectiveLength(), row.tpm(), row.fragments());
    }
  }

  private record CommandInfo(String isopathVersion) {}

  /**
   * tximport takes a file with {@code salmon_version} for one of salmon's own, so there is none.
   */
  private record MetaInfo(int numBootstraps, int numTargets, String sampType, long numMapped) {}

  private SalmonFolder() {}

  static void write(Output folder, Results results, int draws) {
    int targets = results.isoforms().size();
    Row.TABLE.write(folder.resolve("quant.sf"), results.isoforms().stream().map(Row::of).toList());
    JsonFile.writePlain(folder.resolve("cmd_info.json"), new CommandInfo(Launcher.version()));
    JsonFile.writePlain(
        folder.resolve("aux_info/meta_info.json"),
        new MetaInfo(
            draws, targets, draws > 0 ? "gibbs" : "none", Math.round(results.fragments())));
    if (draws > 0) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * targets).order(ByteOrder.LITTLE_ENDIAN);
      folder
          .resolve("aux_info/bootstrap/bootstraps.gz")
          .write(
              out -> {
                for (int draw = 0; draw < draws; draw++) {
                  bytes.asDoubleBuffer().put(results.draw(draw));
                  out.write(bytes.array());
                }
              });
    }
  }
}
