package org.isopath.tools.simulatereads.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.core.Numbers;
import org.isopath.core.sample.SampleSheet;
import org.isopath.tools.simulatereads.internal.design.DesignOptions;
import org.isopath.tools.simulatereads.internal.design.Specimen;

/** Writes the sample sheet of a design, with just the columns that the design has. */
public final class SheetWriter {
  private final Map<String, Function<Specimen, String>> columns = new LinkedHashMap<>();

  /** Takes the paths of the BAMs and the VCF, relative to the sheet. */
  public SheetWriter(DesignOptions design, Function<Specimen, String> bam, String vcf) {
    columns.put(SampleSheet.SAMPLE, Specimen::name);
    if (!design.cellTags) {
      columns.put(SampleSheet.BAM, bam);
    }
    if (design.groups > 1) {
      columns.put(SampleSheet.CONDITION, Specimen::condition);
    }
    if (design.times.length > 0) {
      columns.put(SampleSheet.TIME, specimen -> Numbers.format(specimen.time()));
    }
    if (design.hasSubjects()) {
      columns.put(SampleSheet.SUBJECT, Specimen::subjectName);
    }
    if (design.alleles) {
      columns.put(SampleSheet.VCF, specimen -> vcf);
      columns.put(SampleSheet.VCF_SAMPLE, Specimen::subjectName);
    }
  }

  public String text(List<Specimen> specimens) {
    StringBuilder text = new StringBuilder(line(columns.keySet().stream()));
    for (Specimen specimen : specimens) {
      text.append(line(columns.values().stream().map(column -> column.apply(specimen))));
    }
    return text.toString();
  }

  private static String line(Stream<String> cells) {
    return cells
        .map(cell -> cell.matches("[^,\"]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(",", "", "\n"));
  }
}
