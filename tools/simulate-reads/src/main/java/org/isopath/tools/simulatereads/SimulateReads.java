package org.isopath.tools.simulatereads;

import static org.isopath.core.UsageException.require;
import static org.isopath.core.UsageException.requireRange;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.graph.Annotations;
import org.isopath.graph.GraphBuilder;
import org.isopath.graph.GraphFile;
import org.isopath.graph.SpliceGraph;
import org.isopath.tools.simulatereads.internal.design.AbundanceOptions;
import org.isopath.tools.simulatereads.internal.design.Abundances;
import org.isopath.tools.simulatereads.internal.design.DesignOptions;
import org.isopath.tools.simulatereads.internal.library.DepartureOptions;
import org.isopath.tools.simulatereads.internal.library.LibraryOptions;
import org.isopath.tools.simulatereads.internal.output.IncompleteAnnotation;
import org.isopath.tools.simulatereads.internal.output.ReferenceWriter;
import org.isopath.tools.simulatereads.internal.reference.FastaGenome;
import org.isopath.tools.simulatereads.internal.reference.Genome;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome;
import org.isopath.tools.simulatereads.internal.reference.VirtualGenome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command simulate-reads. */
@Command(
    name = "simulate-reads",
    header =
        "Simulates aligned RNA-seq reads from an annotation, and writes the truth beside them.",
    description = {
      "  simulate-reads --gtf genes.gtf --fragments 2000000 --prefix sim/one",
      "",
      "writes the sorted sim/one.bam and sim/one.truth.tsv. With a design,",
      "",
      "  simulate-reads --gtf genes.gtf --groups 2 --replicates 3 --prefix sim/study",
      "",
      "writes a BAM per sample in sim/study.bams, a sample sheet, and a table of what changes."
    })
public final class SimulateReads extends Tool {
  @Option(names = "--gtf", paramLabel = "FILE", description = "The annotation, as GTF or GFF3.")
  private @Nullable Path gtf;

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description = "A graph from build-splice-graph, in place of --gtf.")
  private @Nullable Path graphFile;

  @Option(
      names = "--fasta",
      paramLabel = "FILE",
      description = "The genome. Without it the bases come from a virtual genome.")
  private @Nullable Path fasta;

  @Option(
      names = "--genome-seed",
      paramLabel = "N",
      description = "Seed of the virtual genome, which --seed does not change.")
  private long genomeSeed = 1;

  @Option(
      names = "--uneven-gc",
      description =
          "Let the virtual genome's GC content vary between and within genes, as a mammal's does.")
  private boolean unevenGc;

  @Option(
      names = "--unannotated",
      paramLabel = "SHARE",
      description =
          "Also write P.annotation.gtf, which lacks this share of the expressed transcripts.")
  private double unannotated;

  @Mixin private AbundanceOptions abundance;
  @Mixin private LibraryOptions library;
  @Mixin private DepartureOptions departures;
  @Mixin private DesignOptions design;

  @Option(names = "--write-fastq", description = "Also write the reads as FASTQ, unsorted.")
  private boolean writeFastq;

  @Option(names = "--write-transcripts", description = "Also write P.transcripts.fa.")
  private boolean writeTranscripts;

  @Option(names = "--write-genome", description = "Also write P.genome.fa.")
  private boolean writeGenome;

  @Spec private @Nullable CommandSpec command;

  public static void main(String[] args) {
    Launcher.launch(new SimulateReads(), args);
  }

  @Override
  protected void validate() {
    require((gtf == null) != (graphFile == null), "give either --gtf or --graph");
    require(!(writeFastq && design.cellTags), "--write-fastq does not go with --cell-tags");
    abundance.validate();
    library.validate();
    library.longReads.validate(Objects.requireNonNull(command).commandLine().getParseResult());
    design.validate();
    departures.validate(design.levels(), library);
    requireRange("--unannotated", unannotated, 0, 1);
    require(!unevenGc || fasta == null, "--uneven-gc is for the virtual genome, not for --fasta");
  }

  @Override
  protected List<String> optionalKinds() {
    return List.of(
        "bam bams fastq R1.fastq.gz R2.fastq.gz samples.csv changes.tsv barcodes.tsv vcf annotation.gtf"
            .split(" "));
  }

  @Override
  protected void execute(Context context) {
    SpliceGraph graph =
        gtf != null
            ? GraphBuilder.build(Annotations.read(List.of(gtf), context.log()))
            : GraphFile.read(Objects.requireNonNull(graphFile));
    Transcriptome transcriptome = Transcriptome.of(graph);
    double[] abundances = Abundances.of(transcriptome, abundance, context.seed());
    Genome genome =
        fasta == null
            ? new VirtualGenome(transcriptome, genomeSeed, unevenGc)
            : FastaGenome.read(fasta, transcriptome);
    Experiment experiment =
        new Experiment(
            graph, transcriptome, genome, abundances, library, departures, design, context);
    experiment.writeTruth();
    experiment.writeBams();
    if (writeFastq) {
      experiment.writeFastqs();
    }
    if (unannotated > 0) {
      new IncompleteAnnotation(transcriptome, abundances, unannotated, context.seed())
          .write(context.outputs().get("annotation.gtf"));
    }
    ReferenceWriter references = new ReferenceWriter(transcriptome, genome);
    if (writeTranscripts) {
      references.writeTranscripts(context.outputs().get("transcripts.fa"));
    }
    if (writeGenome) {
      references.writeGenome(context.outputs().get("genome.fa"));
    }
  }
}
