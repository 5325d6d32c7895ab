package org.isopath.scan;

import java.util.List;
import org.isopath.core.io.JsonFile;
import org.isopath.core.io.Outputs;
import org.isopath.counts.AlleleCounts;

/** What a pass over a sample's alignments gives if there is a VCF. */
public record AlleleScan(AlleleCounts counts, List<SnpRow> snps, AlleleSummary summary) {
  public void write(Outputs outputs) {
    counts.write(outputs.get(AlleleCounts.KIND));
    SnpRow.TABLE.write(outputs, snps);
    JsonFile.write(outputs.get(AlleleSummary.KIND), AlleleSummary.FORMAT, summary);
  }
}
