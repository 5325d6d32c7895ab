package org.isopath.tools.exportqtl;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.io.Outputs;
import org.isopath.core.sample.Term;
import org.isopath.graph.Strand;
import org.isopath.scan.internal.tabix.IndexedBed;

/**
 * Writes the files of both programs.
 *
 * @param individuals the names of the samples in the genotypes
 */
record QtlFiles(Outputs outputs, List<String> individuals) {
  void writePhenotypes(List<Phenotype> phenotypes) {
    for (Phenotype one : phenotypes) {
      if (one.place().end() >= IndexedBed.MAX_POSITION) {
        throw new InputException(
            "%s lies beyond base %s, the limit of a tabix index; split the contig"
                .formatted(Words.quoted(one.id()), Numbers.grouped(IndexedBed.MAX_POSITION)));
      }
    }
    writeBed("tensorqtl.bed.gz", "#chr\tstart\tend\tphenotype_id", phenotypes, Phenotype::id);
    writeBed(
        "qtltools.bed.gz",
        "#Chr\tstart\tend\tpid\tgid\tstrand",
        phenotypes,
        one ->
            one.id()
                + "\t"
                + one.group()
                + "\t"
                + (one.place().strand() == Strand.MINUS ? "-" : "+"));
    outputs
        .get("groups.tsv")
        .writeText(
            phenotypes.stream()
                .map(one -> one.id() + "\t" + one.group() + "\n")
                .collect(Collectors.joining()));
    PhenotypeRow.TABLE.write(outputs, phenotypes.stream().map(Phenotype::row).toList());
  }

  /** A row for each column of the {@code terms}, and one for each component. */
  void writeCovariates(List<Term> terms, List<double[]> components) {
    StringBuilder text = new StringBuilder("id\t" + String.join("\t", individuals) + "\n");
    for (Term term : terms) {
      for (int column = 0; column < term.width(); column++) {
        int index = column;
        String name = Phenotypes.word(term.column()) + (term.width() > 1 ? "_" + (column + 1) : "");
        appendRow(text, name, sample -> term.codes()[sample][index]).append('\n');
      }
    }
    for (int i = 0; i < components.size(); i++) {
      double[] component = components.get(i);
      appendRow(text, "splicing_pc" + (i + 1), sample -> component[sample]).append('\n');
    }
    outputs.get("covariates.tsv").writeText(text.toString());
  }

  private void writeBed(
      String kind, String header, List<Phenotype> phenotypes, Function<Phenotype, String> names) {
    IndexedBed.write(
        outputs,
        kind,
        header + "\t" + String.join("\t", individuals),
        () ->
            phenotypes.stream()
                .map(
                    one ->
                        new IndexedBed.Line(
                            one.place().contig(),
                            one.place().start(),
                            one.place().end(),
                            appendRow(
                                    new StringBuilder(),
                                    names.apply(one),
                                    sample -> Math.rint(one.values()[sample] * 1e4) / 1e4)
                                .toString()))
                .iterator());
  }

  private StringBuilder appendRow(StringBuilder text, String name, IntToDoubleFunction values) {
    text.append(name);
    for (int sample = 0; sample < individuals.size(); sample++) {
      Numbers.append(text.append('\t'), values.applyAsDouble(sample));
    }
    return text;
  }
}
