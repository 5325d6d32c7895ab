package org.isopath.tools.exportqtl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.CohortOptions;
import org.isopath.core.InputException;
import org.isopath.core.UsageException;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.sample.Design;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.sample.Term;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code export-qtl}. */
@Command(
    name = "export-qtl",
    header = "Writes splicing phenotypes, groups and covariates for tensorQTL and QTLtools.",
    description = {
      "Example:",
      "  export-qtl --counts study.counts.tsv.gz --samples samples.csv --prefix results/study",
      "",
      "Writes P.tensorqtl.bed.gz and P.qtltools.bed.gz with their indexes, P.groups.tsv and P.covariates.tsv."
          + " P.phenotypes.tsv has the gene and the locus of each phenotype."
    })
public final class ExportQtl extends Tool {
  /** Ranks of fewer samples are far from normal, and no variant could be found with them. */
  private static final int MIN_SAMPLES = 10;

  private static final int MAX_DEFAULT_COMPONENTS = 15;
  private static final int SAMPLES_PER_COMPONENT = 10;

  /** With fewer phenotypes for each, a component would take up single QTLs. */
  private static final int PHENOTYPES_PER_COMPONENT = 100;

  @Option(
      names = "--samples",
      required = true,
      paramLabel = "FILE",
      description =
          "The sample sheet, with one sample per individual. Its column vcf_sample, if any, has their names in the genotypes.")
  private Path sheetFile;

  @Mixin private CohortOptions input;

  @Option(
      names = "--positions",
      paramLabel = "FILE",
      description =
          "BED with the position of each module or gene by its id, for counts whose ids have none.")
  private @Nullable Path positions;

  @Option(
      names = "--covariates",
      arity = "1..*",
      split = ",",
      paramLabel = "COLUMN",
      description = "Columns of the sheet to write as covariates.")
  private List<String> covariates = new ArrayList<>();

  @Option(
      names = "--pcs",
      paramLabel = "N",
      description =
          "The principal components to write as covariates; by default one for 10 samples and 100 phenotypes, and at most 15.")
  private @Nullable Integer pcs;

  @Option(
      names = "--min-fragments",
      paramLabel = "X",
      description = "A sample with fewer fragments in a module is missing there.")
  private double minFragments = 5;

  @Option(
      names = "--max-missing",
      paramLabel = "X",
      description = "The share of the samples that may be missing in a module.")
  private double maxMissing = 0.4;

  public static void main(String[] args) {
    Launcher.launch(new ExportQtl(), args);
  }

  @Override
  protected void validate() {
    input.validate();
    UsageException.require(
        input.inputs() == 1, "give either --counts, or --graph with --paths and --fraglen");
    UsageException.require(pcs == null || pcs >= 0, "--pcs must not be negative");
    UsageException.require(minFragments > 0, "--min-fragments must be above 0");
    UsageException.requireRange("--max-missing", maxMissing, 0, 1);
  }

  @Override
  protected void execute(Context context) {
    SampleSheet sheet = SampleSheet.read(sheetFile);
    List<String> individuals = individuals(sheet);
    List<Term> terms = covariates.stream().map(column -> Term.of(sheet, column)).toList();
    int known = Design.of(sheet, terms).width();
    Map<String, Place> places = positions == null ? Map.of() : Place.read(positions);
    List<Phenotype> phenotypes;
    try (Cohort cohort = input.read(sheet, false, context).cohort()) {
      phenotypes = new Phenotypes(cohort, places, minFragments, maxMissing).make(context);
    }
    int components =
        pcs != null
            ? pcs
            : Math.min(
                MAX_DEFAULT_COMPONENTS,
                Math.min(
                    individuals.size() / SAMPLES_PER_COMPONENT,
                    phenotypes.size() / PHENOTYPES_PER_COMPONENT));
    if (known + components + 1 >= individuals.size() || components >= phenotypes.size()) {
      throw InputException.in(
          sheetFile,
          "%s samples and %s phenotypes are too few for %s covariates; lower --pcs, or give fewer --covariates"
              .formatted(individuals.size(), phenotypes.size(), known - 1 + components));
    }
    context.log().note("the covariates have " + components + " principal components");
    QtlFiles files = new QtlFiles(context.outputs(), individuals);
    files.writePhenotypes(phenotypes);
    files.writeCovariates(
        terms, components == 0 ? List.of() : PrincipalComponents.of(phenotypes, components));
  }

  private static List<String> individuals(SampleSheet sheet) {
    if (sheet.samples().size() < MIN_SAMPLES) {
      throw InputException.in(
          sheet.file(),
          "a cohort of %s samples is too small to map QTLs; give %s or more"
              .formatted(sheet.samples().size(), MIN_SAMPLES));
    }
    Set<String> names = new LinkedHashSet<>();
    for (Sample sample : sheet.samples()) {
      String name = sample.value(SampleSheet.VCF_SAMPLE).orElse(sample.name());
      if (!name.equals(Phenotypes.word(name))) {
        throw sheet.error(
            sample,
            "has a blank in its name, which QTLtools cannot read; give its name in the genotypes as vcf_sample");
      }
      if (!names.add(name)) {
        throw sheet.error(
            sample,
            "is a second sample of " + Words.quoted(name) + "; give one for each individual");
      }
    }
    return List.copyOf(names);
  }
}
