package org.isopath.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopath.core.io.Output;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.GraphBuilder;
import org.isopath.graph.GraphFile;
import org.isopath.graph.GtfWriter;
import org.isopath.graph.Interval;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.Cds;
import org.isopath.graph.internal.TranscriptDetails;

/** Builds genes for tests: {@code graph(gene("G").minus().transcript("T", 101, 200, 301, 400))}. */
public final class Genes {
  private Genes() {}

  /** One gene. Its contig, strand and name hold for the transcripts that are added after them. */
  public static final class Builder {
    private final String id;
    private final List<AnnotatedTranscript> transcripts = new ArrayList<>();
    private final Map<String, Cds> cdsById = new HashMap<>();
    private String name;
    private String contig = "chr1";
    private Strand strand = Strand.PLUS;

    private Builder(String id) {
      this.id = id;
      this.name = id;
    }

    public Builder named(String name) {
      this.name = name;
      return this;
    }

    public Builder on(String contig) {
      this.contig = contig;
      return this;
    }

    public Builder strand(Strand strand) {
      this.strand = strand;
      return this;
    }

    public Builder minus() {
      return strand(Strand.MINUS);
    }

    /** Adds a transcript, given the first and last base of each exon in genomic order. */
    public Builder transcript(String transcriptId, int... bounds) {
      List<Interval> exons = new ArrayList<>();
      for (int i = 0; i < bounds.length; i += 2) {
        exons.add(new Interval(bounds[i], bounds[i + 1]));
      }
      transcripts.add(new AnnotatedTranscript(transcriptId, id, name, contig, strand, exons));
      return this;
    }

    /** Gives the last transcript a CDS from {@code start} to {@code end}, in genomic order. */
    public Builder cds(int start, int end) {
      return cds(Cds.of(start, end));
    }

    public Builder cds(Cds cds) {
      cdsById.put(transcripts.get(transcripts.size() - 1).id(), cds);
      return this;
    }
  }

  /** Starts a gene on the plus strand of {@code chr1}. */
  public static Builder gene(String id) {
    return new Builder(id);
  }

  public static List<AnnotatedTranscript> transcripts(Builder... genes) {
    return Arrays.stream(genes).flatMap(gene -> gene.transcripts.stream()).toList();
  }

  public static SpliceGraph graph(Builder... genes) {
    Map<String, Cds> cdsById = new HashMap<>();
    Arrays.stream(genes).forEach(gene -> cdsById.putAll(gene.cdsById));
    return GraphBuilder.build(transcripts(genes))
        .withDetails(new TranscriptDetails(cdsById, Set.of()));
  }

  /** Writes {@code graph} as build-splice-graph would, and returns {@code file}. */
  public static Path writeGraph(Path file, SpliceGraph graph) {
    GraphFile.write(Output.direct(file), graph);
    return file;
  }

  /** Writes the transcripts of {@code graph} as GTF, and returns {@code file}. */
  public static Path writeGtf(Path file, SpliceGraph graph) {
    GtfWriter.write(Output.direct(file), graph);
    return file;
  }
}
