package org.isopath.tools.simulatereads.internal.design;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.table.SheetReader;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.isopath.tools.simulatereads.internal.reference.RandomStream;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome.Locus;

/** The molecules of each template in the reference state, on any scale. */
public final class Abundances {
  private static final String ID = "transcript_id";
  private static final String SALMON_ID = "name";
  private static final String TPM = "tpm";

  private Abundances() {}

  public static double[] of(Transcriptome transcriptome, AbundanceOptions options, long seed) {
    return options.table == null
        ? draw(transcriptome, options, seed)
        : read(transcriptome, options.table);
  }

  private static double[] draw(Transcriptome transcriptome, AbundanceOptions options, long seed) {
    double[] molecules = new double[transcriptome.templates().size()];
    for (Locus gene : transcriptome.genes()) {
      Rng rng = RandomStream.EXPRESSION.rng(seed, gene.first());
      double level = Math.exp(options.expressionSd * rng.nextGaussian());
      if (rng.nextDouble() >= options.silent) {
        double[] concentrations = new double[gene.size()];
        Arrays.fill(concentrations, options.concentration);
        double[] shares = rng.nextDirichlet(concentrations);
        for (int i = 0; i < shares.length; i++) {
          molecules[gene.first() + i] = level * shares[i];
        }
      }
    }
    return molecules;
  }

  private static double[] read(Transcriptome transcriptome, Path file) {
    Map<String, Integer> indices = indices(transcriptome);
    double[] molecules = new double[transcriptome.templates().size()];
    boolean[] seen = new boolean[molecules.length];
    try (SheetReader sheet =
        SheetReader.open(file, "the columns " + ID + ", " + TPM, Abundances::isHeader)) {
      int id = sheet.column(sheet.has(ID) ? ID : SALMON_ID);
      int tpm = sheet.column(TPM);
      while (sheet.next()) {
        Integer index = indices.get(sheet.text(id));
        if (index == null) {
          String example = Words.quoted(transcriptome.template(0).id());
          throw sheet.invalid(id, "is not in the annotation, whose ids are such as " + example);
        }
        if (seen[index]) {
          throw sheet.invalid(id, "has a row already; give one row per transcript");
        }
        seen[index] = true;
        molecules[index] = sheet.number(tpm);
        if (!Double.isFinite(molecules[index]) || molecules[index] < 0) {
          throw sheet.invalid(tpm, "is not a number of 0 or more");
        }
      }
    }
    if (Vectors.sum(molecules) == 0) {
      throw InputException.in(file, "no transcript has a tpm above 0");
    }
    return Vectors.normalised(molecules);
  }

  private static boolean isHeader(List<String> row) {
    return row.contains(TPM) && (row.contains(ID) || row.contains(SALMON_ID));
  }

  private static Map<String, Integer> indices(Transcriptome transcriptome) {
    Map<String, Integer> indices = new HashMap<>();
    for (Locus gene : transcriptome.genes()) {
      for (int index = gene.first(); index < gene.unspliced(); index++) {
        indices.put(transcriptome.template(index).id(), index);
      }
    }
    return indices;
  }
}
