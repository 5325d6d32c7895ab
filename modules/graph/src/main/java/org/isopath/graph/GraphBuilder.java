package org.isopath.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.isopath.core.Parallel;
import org.isopath.graph.Transcript.Origin;
import org.isopath.graph.internal.DisjointSets;
import org.isopath.graph.internal.file.Digest;

/**
 * Joins genes whose exons overlap into islands, and cuts the exons into segments. The graph does
 * not depend on the order of the transcripts: contigs, the genes of an island and the transcripts
 * of a gene are sorted by name.
 */
public final class GraphBuilder {
  private record Member(AnnotatedTranscript transcript, Origin origin) {}

  private final List<Member> members = new ArrayList<>();
  private boolean everyIntron;

  /** The graph of an annotation. */
  public static SpliceGraph build(List<AnnotatedTranscript> transcripts) {
    return new GraphBuilder().add(transcripts, Origin.ANNOTATED).build();
  }

  /** Adds transcripts. No two may have one id, and no gene may be on two contigs. */
  public GraphBuilder add(List<AnnotatedTranscript> transcripts, Origin origin) {
    for (AnnotatedTranscript transcript : transcripts) {
      members.add(new Member(transcript, origin));
    }
    return this;
  }

  /** Sets whether introns become segments too, so that each is a candidate for retention. */
  public GraphBuilder everyIntron(boolean wanted) {
    everyIntron = wanted;
    return this;
  }

  /** The graph of all transcripts that were added. */
  public SpliceGraph build() {
    return build(new Parallel(1));
  }

  /** The same on several threads. */
  public SpliceGraph build(Parallel parallel) {
    List<List<List<Member>>> groups = new ArrayList<>();
    parallel.map(List.copyOf(genesByContig().values()), this::overlapping).forEach(groups::addAll);
    List<Island> islands = parallel.map(groups.size(), index -> island(index, groups.get(index)));
    return new SpliceGraph(islands, Digest.of(islands, everyIntron), everyIntron);
  }

  private Map<String, List<List<Member>>> genesByContig() {
    Set<String> ids = new HashSet<>(2 * members.size());
    Map<String, List<Member>> genes = new HashMap<>();
    Map<String, List<List<Member>>> contigs = new TreeMap<>();
    for (Member member : members) {
      AnnotatedTranscript transcript = member.transcript();
      if (!ids.add(transcript.id())) {
        throw new IllegalArgumentException("two transcripts are named " + transcript.id());
      }
      List<Member> gene = genes.computeIfAbsent(transcript.geneId(), id -> new ArrayList<>());
      if (gene.isEmpty()) {
        contigs.computeIfAbsent(transcript.contig(), contig -> new ArrayList<>()).add(gene);
      } else if (!gene.get(0).transcript().contig().equals(transcript.contig())) {
        throw new IllegalArgumentException("gene " + transcript.geneId() + " is on two contigs");
      }
      gene.add(member);
    }
    return contigs;
  }

  /** Groups the genes of a contig by overlap of exons, in the order of each group's first base. */
  private List<List<List<Member>>> overlapping(List<List<Member>> genes) {
    LongArrayList byStart = new LongArrayList();
    IntArrayList ends = new IntArrayList();
    IntArrayList owners = new IntArrayList();
    for (int gene = 0; gene < genes.size(); gene++) {
      for (Member member : genes.get(gene)) {
        for (Interval exon : covered(member.transcript())) {
          byStart.add((long) exon.start() << Integer.SIZE | ends.size());
          ends.add(exon.end());
          owners.add(gene);
        }
      }
    }
    Arrays.sort(byStart.elements(), 0, byStart.size());

    DisjointSets sets = new DisjointSets(genes.size());
    IntArrayList openers = new IntArrayList();
    int reach = 0;
    for (int i = 0; i < byStart.size(); i++) {
      int exon = (int) byStart.getLong(i);
      if (byStart.getLong(i) >> Integer.SIZE > reach) {
        openers.add(owners.getInt(exon));
      }
      sets.join(openers.topInt(), owners.getInt(exon));
      reach = Math.max(reach, ends.getInt(exon));
    }

    Map<Integer, List<List<Member>>> groups = new LinkedHashMap<>();
    openers.forEach(gene -> groups.computeIfAbsent(sets.root(gene), root -> new ArrayList<>()));
    for (int gene = 0; gene < genes.size(); gene++) {
      groups.computeIfAbsent(sets.root(gene), root -> new ArrayList<>()).add(genes.get(gene));
    }
    return new ArrayList<>(groups.values());
  }

  private Island island(int index, List<List<Member>> group) {
    List<Interval> exons = new ArrayList<>();
    for (List<Member> gene : group) {
      gene.sort(Comparator.comparing(member -> member.transcript().id()));
      gene.forEach(member -> exons.addAll(covered(member.transcript())));
    }
    Segments segments = Segments.cut(exons);
    List<Gene> genes = new ArrayList<>(group.size());
    for (List<Member> gene : group) {
      genes.add(gene(gene, segments));
    }
    genes.sort(Comparator.comparing(Gene::id));
    String contig = group.get(0).get(0).transcript().contig();
    return new Island(index, contig, segments.starts(), segments.ends(), genes);
  }

  /** The stretches of {@code transcript} that are cut into segments. */
  private List<Interval> covered(AnnotatedTranscript transcript) {
    if (!everyIntron) {
      return transcript.exons();
    }
    List<Interval> covered = new ArrayList<>(transcript.exons());
    covered.add(new Interval(transcript.start(), transcript.end()));
    return covered;
  }

  /** The gene takes the names that its transcripts give it, joined by commas, or else its id. */
  private static Gene gene(List<Member> members, Segments segments) {
    String id = members.get(0).transcript().geneId();
    Set<String> names = new TreeSet<>();
    List<Transcript> transcripts = new ArrayList<>(members.size());
    for (Member member : members) {
      AnnotatedTranscript transcript = member.transcript();
      Isoform isoform = new Isoform(transcript.strand(), segments.chain(transcript.exons()));
      transcripts.add(new Transcript(transcript.id(), isoform, member.origin()));
      names.add(transcript.geneName());
    }
    names.remove(id);
    return new Gene(id, names.isEmpty() ? id : String.join(",", names), transcripts);
  }
}
