package org.isopath.tools.simulatereads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isopath.core.Parallel;
import org.isopath.core.Progress;
import org.isopath.core.cli.Context;
import org.isopath.core.io.Output;
import org.isopath.core.io.Outputs;
import org.isopath.graph.SpliceGraph;
import org.isopath.tools.simulatereads.internal.design.ChangeRow;
import org.isopath.tools.simulatereads.internal.design.DesignOptions;
import org.isopath.tools.simulatereads.internal.design.Specimen;
import org.isopath.tools.simulatereads.internal.design.TrueExpression;
import org.isopath.tools.simulatereads.internal.design.TruthRow;
import org.isopath.tools.simulatereads.internal.library.DepartureOptions;
import org.isopath.tools.simulatereads.internal.library.Departures;
import org.isopath.tools.simulatereads.internal.library.FragmentAllocator;
import org.isopath.tools.simulatereads.internal.library.Fragmenter;
import org.isopath.tools.simulatereads.internal.library.LibraryOptions;
import org.isopath.tools.simulatereads.internal.library.Pool;
import org.isopath.tools.simulatereads.internal.library.Protocol;
import org.isopath.tools.simulatereads.internal.output.BamEncoder;
import org.isopath.tools.simulatereads.internal.output.BamWriter;
import org.isopath.tools.simulatereads.internal.output.FastqWriter;
import org.isopath.tools.simulatereads.internal.output.LongReadAligner;
import org.isopath.tools.simulatereads.internal.output.ReferenceWriter;
import org.isopath.tools.simulatereads.internal.output.Sequencer;
import org.isopath.tools.simulatereads.internal.output.SheetWriter;
import org.isopath.tools.simulatereads.internal.reference.Genome;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome;
import org.isopath.tools.simulatereads.internal.reference.Variants;

/** One simulated experiment, and the files that it gives. */
final class Experiment {
  private static final String BAM = "bam";
  private static final String BAMS = "bams";
  private static final String VCF = "vcf";

  private final Transcriptome transcriptome;
  private final Genome genome;
  private final LibraryOptions library;
  private final DesignOptions design;
  private final Context context;
  private final List<Specimen> specimens;
  private final TrueExpression expression;
  private final Variants variants;
  private final Fragmenter fragmenter;
  private final Sequencer sequencer;
  private final FragmentAllocator allocator;

  /** How often a fragment is sequenced on average, in the group where that is highest. */
  private final double meanCopies;

  Experiment(
      SpliceGraph graph,
      Transcriptome transcriptome,
      Genome genome,
      double[] abundances,
      LibraryOptions library,
      DepartureOptions departures,
      DesignOptions design,
      Context context) {
    this.transcriptome = transcriptome;
    this.genome = genome;
    this.library = library;
    this.design = design;
    this.context = context;
    long seed = context.seed();
    specimens = design.specimens(context.outputs().baseName());
    expression = new TrueExpression(transcriptome, abundances, design, seed);
    variants =
        design.alleles
            ? Variants.scatter(graph, design.snpSpacing, design.heterozygosity, seed)
            : Variants.none(transcriptome.contigs().size());
    fragmenter = new Fragmenter(library, transcriptome, seed);
    sequencer = new Sequencer(genome, variants, library.errorRate);
    int haplotypes = design.alleles ? 2 : 1;
    Map<Integer, Protocol> protocols = protocols(departures);
    allocator =
        new FragmentAllocator(transcriptome, expression, protocols, library, haplotypes, seed);
    meanCopies =
        library.meanCopies()
            + protocols.values().stream()
                .mapToDouble(one -> one.departures().duplicates().rate())
                .max()
                .orElse(0);
  }

  /** The protocol of each group. Groups with equal departures share one. */
  private Map<Integer, Protocol> protocols(DepartureOptions options) {
    Map<Departures, Protocol> distinct = new HashMap<>();
    Function<Departures, Protocol> make =
        departures ->
            new Protocol(
                transcriptome, genome, library, departures, context.seed(), context.parallel());
    Map<Integer, Protocol> byGroup = new HashMap<>();
    for (Specimen specimen : specimens) {
      byGroup.computeIfAbsent(
          specimen.group(), group -> distinct.computeIfAbsent(options.of(group), make));
    }
    return byGroup;
  }

  /** Writes the truth, and what describes the design. */
  void writeTruth() {
    Outputs outputs = context.outputs();
    // One specimen's rows at a time: the iterator of a flat map holds no more than that.
    TruthRow.TABLE.write(
        outputs, () -> specimens.stream().flatMap(one -> allocator.truth(one).stream()).iterator());
    if (design.hasContrast()) {
      ChangeRow.TABLE.write(outputs, expression.changes());
    }
    if (design.alleles) {
      List<String> subjects = specimens.stream().map(Specimen::subjectName).toList();
      new ReferenceWriter(transcriptome, genome)
          .writeVariants(outputs.get(VCF), variants, subjects);
    }
    if (design.cellTags) {
      String barcodes = specimens.stream().map(Specimen::name).collect(Collectors.joining("\n"));
      outputs.get("barcodes.tsv").writeText(barcodes + "\n");
    }
    if (!design.isPlain()) {
      String base = outputs.baseName() + ".";
      SheetWriter sheet =
          new SheetWriter(design, one -> base + BAMS + "/" + one.name() + "." + BAM, base + VCF);
      outputs.get("samples.csv").writeText(sheet.text(specimens));
    }
  }

  void writeBams() {
    Parallel parallel = context.parallel();
    BamEncoder encoder =
        new BamEncoder(
            sequencer,
            library.isPaired(),
            design.cellTags,
            library.longReads.wanted ? new LongReadAligner(library.longReads.misplaced) : null);
    long total = (long) library.fragments * specimens.size();
    try (Progress progress = context.log().progress("writing reads", total)) {
      BamWriter writer =
          new BamWriter(transcriptome, genome, fragmenter, encoder, meanCopies, progress);
      if (design.cellTags) {
        List<Pool> pools = parallel.map(specimens, cell -> allocator.pools(cell).get(0));
        writer.write(context.outputs().get(BAM), pools, parallel);
        return;
      }
      Parallel within = new Parallel(Math.max(1, parallel.threads() / specimens.size()));
      parallel.forEach(
          specimens.size(),
          index -> {
            Specimen specimen = specimens.get(index);
            writer.write(output(specimen, BAMS, BAM), allocator.pools(specimen), within);
          });
    }
  }

  void writeFastqs() {
    FastqWriter writer = new FastqWriter(fragmenter, sequencer);
    int ends = library.isPaired() ? 2 : 1;
    context
        .parallel()
        .forEach(
            ends * specimens.size(),
            index -> {
              Specimen specimen = specimens.get(index / ends);
              int end = index % ends + 1;
              Output output = output(specimen, "fastq", "R" + end + ".fastq.gz");
              writer.write(output, allocator.pools(specimen), end == 1);
            });
  }

  /** {@code P.kind} of the only sample, or else {@code P.folder/sample.kind}. */
  private Output output(Specimen specimen, String folder, String kind) {
    return design.isPlain()
        ? context.outputs().get(kind)
        : context.outputs().get(folder).resolve(specimen.name() + "." + kind);
  }
}
