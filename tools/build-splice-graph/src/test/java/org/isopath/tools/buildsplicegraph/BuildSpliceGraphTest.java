package org.isopath.tools.buildsplicegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isopath.testkit.Genes.gene;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.Junction;
import org.isopath.counts.JunctionsFile;
import org.isopath.graph.GraphFile;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.graph.Transcript.Origin;
import org.isopath.graph.internal.EventRow;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.Genes;
import org.isopath.testkit.RealData;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildSpliceGraphTest {
  @TempDir Path folder;
  private final Genes.Builder[] genes = {
    gene("G").transcript("T", 1001, 1100, 3001, 3100, 5001, 5100),
    gene("next").transcript("N", 7001, 7100, 8001, 8100)
  };

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1100-5001           | G;SE:chr1:1100-3001:3100-5001:+ | [1001-1100, 5001-5100]",
        "1090-3001           | G;A5:chr1:1100-3001:1090-3001:+ | [1001-1090, 3001-3100, 5001-5100]",
        "1100-2981           | G;A3:chr1:1100-2981:1100-3001:+ | [1001-1100, 2981-3100, 5001-5100]",
        "3100-3201 3260-5001 | G;SE:chr1:3100-3201:3260-5001:+ | [1001-1100, 3001-3100, 3201-3260, 5001-5100]",
        "1100-1501 2700-3001 | G;SE:chr1:1100-1501:2700-3001:+ | [1001-1100, 1501-2700, 3001-3100, 5001-5100]",
        "2000-3001           | G;AF:chr1:1001:1100-3001:1901:2000-3001:+ | [1901-2000, 3001-3100, 5001-5100]"
      })
  void newJunctionsGiveANovelTranscriptEventAndModule(String joins, String event, String exons)
      throws IOException {
    run("--junctions", star(joins, 20)).succeeded();

    assertThat(added(Origin.NOVEL)).containsExactly(exons);
    assertThat(events())
        .filteredOn(EventRow::novel)
        .extracting(EventRow::eventId)
        .containsExactly(event);
    assertThat(modules())
        .singleElement()
        .satisfies(row -> assertThat(row.novelIsoforms()).hasSize(1));
    assertThat(folder.resolve("out.graph.gtf")).content().contains("origin \"novel\"");
  }

  @Test
  void theLastColumnOfBothTablesIsTheLocus() throws IOException {
    run("--junctions", star("1100-5001", 20)).succeeded();

    assertThat(folder.resolve("out.events.tsv"))
        .content()
        .contains("\tlocus\n")
        .endsWith("\tchr1:1100-5001\n");
    assertThat(folder.resolve("out.modules.tsv"))
        .content()
        .contains("\tlocus\n")
        .endsWith("\tchr1:1001-5100\n");
  }

  @Test
  void junctionsOutsideGenesMakeAGeneAndThoseBetweenGenesAreLeftOut() throws IOException {
    ToolRun run = run("--junctions", star("20000-21001 21200-22001 3100-8001", 20)).succeeded();

    assertThat(added(Origin.NOVEL)).containsExactly("[19901-20000, 21001-21200, 22001-22100]");
    assertThat(run.err()).contains("2 were added", "1 join two genes");
  }

  @Test
  void supportIsSummedOverFilesOfAllThreeFormats() throws IOException {
    Path bed =
        write(
            "track name=junctions\n1\t1070\t5040\tJ1\t2\t?\t1070\t5040\t255,0,0\t2\t30,40\t0,3930\n");
    Path own = folder.resolve("own.tsv.gz");
    Junction junction =
        new Junction(
            "chr1", 1101, 5000, Strand.UNKNOWN, false, 30, new int[] {30}, new double[] {1});
    JunctionsFile.write(Output.direct(own), new Stamp("s", "another graph"), List.of(junction));

    run("--junctions", star("1100-5001", 2), bed).succeeded();
    assertThat(added(Origin.NOVEL)).isEmpty();
    run("--junctions", star("1100-5001", 2), bed, own).succeeded();
    assertThat(added(Origin.NOVEL)).containsExactly("[1001-1100, 5001-5100]");
  }

  @Test
  void theJunctionsOfCountExonPathsMayComeFromAPipe() throws IOException {
    Path own = folder.resolve("own.tsv");
    Junction junction =
        new Junction("chr1", 1101, 5000, Strand.PLUS, false, 30, new int[] {30}, new double[] {9});
    JunctionsFile.write(Output.direct(own), new Stamp("s", "a graph"), List.of(junction));
    String table = Files.readString(own);

    piped(table).succeeded();
    assertThat(added(Origin.NOVEL)).containsExactly("[1001-1100, 5001-5100]");
    piped(table.replace("#end", "")).refusedInput("error: -, line 7");
  }

  @Test
  void aJunctionThatPassesInOneSampleStaysHoweverManyControlsThereAre() throws IOException {
    run("--junctions", star("1100-5001 1100-3001", 50), star("1100-3001", 6000)).succeeded();
    assertThat(added(Origin.NOVEL)).containsExactly("[1001-1100, 5001-5100]");
    run(
            "--junctions",
            write("junction patient control\nchr1:1101-5000:+ 50 0\nchr1:1101-3000:+ 50 6000\n"))
        .succeeded();
    assertThat(added(Origin.NOVEL)).containsExactly("[1001-1100, 5001-5100]");
  }

  @Test
  void farJunctionsEncloseNoExonBeyondTheLimitOrIfTheirReadsDisagree() throws IOException {
    ToolRun run = run("--junctions", star("1100-1701 2400-3001", 30), "--max-new-exon", 699);
    assertThat(run.succeeded().err()).contains("warning: 2 new junction(s)", "placeholder");
    run("--junctions", star("1100-1701", 5), star("2400-3001", 300)).succeeded();
    assertThat(events()).extracting(row -> row.type().toString()).containsExactly("AF");
    run("--junctions", star("1700-3001", 30), "--max-extension", 600).succeeded();
    assertThat(events())
        .extracting(EventRow::eventId)
        .containsExactly("G;A5:chr1:1700-3001:1100-3001:+");
  }

  @Test
  void aJunctionThatIsRareBesideItsNeighbourOrHasOnlyShortOverhangsIsNoise() throws IOException {
    Path oneSample =
        write(Files.readString(star("1100-5001", 9)) + Files.readString(star("1100-3001", 1000)));
    assertThat(run("--junctions", oneSample).succeeded().err()).contains("1 below --min-share");
    assertThat(added(Origin.NOVEL)).isEmpty();
    run("--junctions", star("1100-5001", 9), "--min-overhang", 31).succeeded();
    assertThat(added(Origin.NOVEL)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "chr1 1101 x 1 1 0 9 0 30, the intron's end 'x'",
    "chr1 1101 900 1 1 0 9 0 30, is below 1101",
    "chr1 1101 5000 1 1 0 -9 0 30, the number of reads",
    "chr1 1101 5000, 3 column(s)",
    "chr1 1070 5040 J 9 + 0 0 0 1 3970 0, block sizes"
  })
  void aBadJunctionLineIsRefusedWithFileAndLine(String line, String cause) throws IOException {
    Path file = write("chr1\t1101\t3000\t1\t1\t0\t9\t0\t30\n" + line.replace(' ', '\t'));

    run("--junctions", file).refusedInput(file + ", line 2", cause);
    assertThat(folder).isDirectoryNotContaining("glob:**out.*");
  }

  @Test
  void junctionsOfAnotherGenomeAreRefusedWithAContigOfEach() throws IOException {
    run("--junctions", write("2L\t1101\t3000\t1\t1\t0\t9\t0\t30\n")).refusedInput("'2L'", "'chr1'");
  }

  @Test
  void eachSplicedGeneGetsOnePreMrna() {
    genes[1] = gene("unspliced").transcript("U", 7001, 7100);

    run("--pre-mrna").succeeded();

    assertThat(added(Origin.PRE_MRNA)).containsExactly("[1001-5100]");
  }

  @Test
  void aModuleOverTheLimitKeepsItsRowWithAStatus() {
    for (int i = 0; i < SpliceModule.MAX_ISOFORMS; i++) {
      genes[0].transcript("T" + i, 1001, 1100, 1201 + 10 * i, 1205 + 10 * i, 3001, 3100);
    }

    assertThat(run().succeeded().err()).contains("warning", "more than 100 isoforms");
    assertThat(modules())
        .extracting(ModuleRow::status)
        .containsExactly(ModuleRow.Status.TOO_MANY_ISOFORMS);
  }

  @RealData
  @ParameterizedTest
  @CsvSource({
    "annotations/B16.stringtie.head.gtf, 109, STRG.1, Mrpl15",
    "annotations/Homo_sapiens.GRCh38.97.chromosome.1.small.gff3, 12, ENSG00000223972, DDX11L1",
    "annotations/flybase.FBgn0031208.gff, 4, FBgn0031208, CG11023",
    "annotations/gencode.vM22.annotation.small.gff3, 19, ENSMUSG00000102693.1, 4933401J01Rik",
    "annotations/refseq.ucsc.small.gtf, 2, NM_001276352, NM_001276352",
    "annotations/refseq_test.GRCh38.p13_genomic.109.20210514.gff, 2, ALMS1, ALMS1",
    "fly/dm6.small.gtf, 356, FBgn0031208, CG11023",
    "sirv/SIRV.true69.gtf, 69, SIRV1, SIRV1",
    "yeast-timeseries/yeast_RNA_splicing.gtf, 5, YDR381W, YRA1"
  })
  void readsPublishedDialects(String file, int transcripts, String firstGene, String name) {
    build(DataFiles.real(file)).succeeded();

    assertThat(islands()).flatMap(Island::transcripts).hasSize(transcripts);
    assertThat(islands().get(0).genes().get(0))
        .extracting("id", "name")
        .containsExactly(firstGene, name);
  }

  @RealData
  @Test
  void anEventAnnotationGivesItsEvents() {
    build(DataFiles.real("smartseq2/mouse_SE.lenient_50events.gff3")).succeeded();

    assertThat(events())
        .hasSize(50)
        .allSatisfy(
            row -> assertThat(row.inclusionTranscripts()).containsExactly(row.geneId() + ".in"));
  }

  private ToolRun run(Object... options) {
    return build(Genes.writeGtf(folder.resolve("genes.gtf"), Genes.graph(genes)), options);
  }

  private ToolRun build(Path gtf, Object... options) {
    return ToolRun.of(
        new BuildSpliceGraph(), "--gtf", gtf, "--prefix", folder.resolve("out"), List.of(options));
  }

  /** STAR's table of junctions on the plus strand, each given by the exon bases that it joins. */
  private Path star(String joins, int reads) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String join : joins.split(" ", -1)) {
      String[] ends = join.split("-", -1);
      text.append(
          "chr1\t%d\t%d\t1\t1\t0\t%d\t99\t30\n"
              .formatted(Integer.parseInt(ends[0]) + 1, Integer.parseInt(ends[1]) - 1, reads));
    }
    return write(text.toString());
  }

  private ToolRun piped(String junctions) {
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(junctions.getBytes(UTF_8)));
    try {
      return run("--junctions", "-");
    } finally {
      System.setIn(original);
    }
  }

  private Path write(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "in", ".dat"), text);
  }

  private List<String> added(Origin origin) {
    List<String> exons = new ArrayList<>();
    for (Island island : islands()) {
      for (Transcript transcript : island.transcripts()) {
        if (transcript.origin() == origin) {
          exons.add(island.exons(transcript.isoform()).toString());
        }
      }
    }
    return exons;
  }

  private List<Island> islands() {
    return GraphFile.read(folder.resolve("out.graph.json.gz")).islands();
  }

  private List<EventRow> events() {
    return EventRow.TABLE.read(folder.resolve("out.events.tsv"));
  }

  private List<ModuleRow> modules() {
    return ModuleRow.TABLE.read(folder.resolve("out.modules.tsv"));
  }
}
