package org.isopath.tools.predicteffects.internal.effect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.Answer;
import org.isopath.cohort.internal.rows.EffectRow;
import org.isopath.cohort.internal.rows.TranscriptEffectRow;
import org.isopath.core.Words;
import org.isopath.graph.Form;
import org.isopath.graph.Gene;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Site;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.graph.Transcript.Origin;
import org.isopath.graph.internal.Domains;
import org.isopath.graph.internal.Locus;
import org.isopath.graph.internal.TranscriptDetails;
import org.isopath.tools.predicteffects.internal.orf.Contig;
import org.isopath.tools.predicteffects.internal.orf.GeneticCode;
import org.isopath.tools.predicteffects.internal.orf.Mrna;
import org.isopath.tools.predicteffects.internal.orf.Orf;
import org.isopath.tools.predicteffects.internal.orf.OrfFinder;

/** The ORFs of one gene's transcripts, and the effects of its events, modules and junctions. */
public final class GeneEffects {
  /** The best host has an annotated, whole and long protein, and escapes NMD. */
  private static final Comparator<Orf> BEST_HOST =
      Comparator.comparing((Orf orf) -> !orf.isRegular())
          .thenComparing(orf -> orf.nmd() != Answer.FALSE)
          .thenComparing(Orf::source)
          .thenComparing(orf -> orf.has(Orf.Flag.NO_START) || !orf.hasStop())
          .thenComparingInt(orf -> orf.start() - orf.end());

  private final Contig contig;
  private final Island island;
  private final Gene gene;
  private final Domains domains;
  private final Map<Strand, OrfFinder> finders = new EnumMap<>(Strand.class);
  private final Map<String, Orf> orfs = new HashMap<>();

  /** The place of each transcript among the hosts; the best is 0. */
  private final Map<String, Integer> ranks = new HashMap<>();

  public GeneEffects(
      Contig contig, Island island, Gene gene, TranscriptDetails details, Domains domains) {
    this.contig = contig;
    this.island = island;
    this.gene = gene;
    this.domains = domains;
    // In an annotation with CDS, a gene without one is noncoding.
    boolean seeksLongest =
        details.cdsById().isEmpty()
            || gene.transcripts().stream().allMatch(one -> one.origin() == Origin.NOVEL);
    for (Transcript transcript : gene.transcripts()) {
      Strand strand = transcript.isoform().strand();
      int origin =
          strand == Strand.MINUS ? -island.end(island.segmentCount() - 1) : island.start(0);
      OrfFinder finder =
          finders.computeIfAbsent(strand, absent -> new OrfFinder(origin, seeksLongest));
      details
          .cds(transcript)
          .ifPresent(
              cds -> orfs.put(transcript.id(), finder.annotated(mrna(transcript.isoform()), cds)));
    }
    for (Transcript transcript : gene.transcripts()) {
      if (!orfs.containsKey(transcript.id())) {
        Mrna mrna = mrna(transcript.isoform());
        orfs.put(
            transcript.id(),
            transcript.origin() == Origin.PRE_MRNA ? Orf.none(mrna) : finder(mrna).find(mrna));
      }
    }
    gene.transcripts().stream()
        .sorted(Comparator.comparing(this::orf, BEST_HOST))
        .forEachOrdered(one -> ranks.put(one.id(), ranks.size()));
  }

  public Orf orf(Transcript transcript) {
    return Objects.requireNonNull(orfs.get(transcript.id()));
  }

  public TranscriptEffectRow row(Transcript transcript) {
    Orf orf = orf(transcript);
    List<String> flags = new ArrayList<>(orf.flags().stream().map(Words::underscored).toList());
    if (orf.exists() && orf.ending() == Orf.Ending.NO_STOP_CODON) {
      flags.add("no_stop");
    }
    if (contig.code() != GeneticCode.STANDARD) {
      flags.add("mitochondrial_code");
    }
    if (contig.bases() == null) {
      flags.add("no_genome");
    }
    return new TranscriptEffectRow(
        transcript.id(),
        orf.coding(),
        orf.nmd(),
        gene.id(),
        gene.name(),
        orf.exists() ? Words.underscored(orf.source()) : "",
        orf.startCodon(),
        orf.stopCodon(),
        orf.proteinLength(),
        orf.stopToLastJunction(),
        transcript.origin() == Origin.NOVEL,
        flags,
        locus(
            new Interval(
                island.start(transcript.isoform().first()),
                island.end(transcript.isoform().last()))));
  }

  /** A row for each form. Two forms are compared with each other, and more with the host's own. */
  public List<EffectRow> rows(Site site) {
    List<Form> forms = site.forms();
    Transcript host =
        best(forms.stream().flatMap(form -> form.transcripts().stream()))
            .orElse(gene.transcripts().get(0));
    int own =
        IntStream.range(0, forms.size())
            .filter(i -> forms.get(i).transcripts().contains(host))
            .findFirst()
            .orElse(0);
    // The host gives the exons on a side only where all forms have the same flank.
    boolean below = forms.stream().map(form -> form.isoform().first()).distinct().count() == 1;
    boolean above = forms.stream().map(form -> form.isoform().last()).distinct().count() == 1;
    List<Orf> placed = new ArrayList<>();
    for (Form form : forms) {
      Isoform chain = below ? form.isoform().precededAsIn(host.isoform()) : form.isoform();
      chain = above ? chain.followedAsIn(host.isoform()) : chain;
      placed.add(
          chain.equals(host.isoform()) && orf(host).isRegular()
              ? orf(host)
              : changed(mrna(chain), host));
    }
    String locus = Locus.of(site);
    List<EffectRow> rows = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      int other = forms.size() == 2 ? 1 - i : own;
      Comparison.Names names =
          new Comparison.Names(
              site.id(),
              site.names().get(i),
              gene,
              host.id(),
              other == i ? "" : site.names().get(other),
              island.introns(forms.get(i).isoform()),
              locus);
      rows.add(new Comparison(placed.get(i), placed.get(other)).row(names, domains));
    }
    return rows;
  }

  /**
   * The row of a junction: that of the best transcript that has it, or else that of the host which
   * needs the least change to have it. Empty if it lies far from the gene's exons.
   */
  public Optional<EffectRow> row(ClusterJunction junction, List<ClusterJunction> neighbours) {
    Interval intron = junction.intron();
    Optional<Transcript> user =
        best(
            gene.transcripts().stream()
                .filter(one -> island.introns(one.isoform()).contains(intron)));
    if (user.isPresent()) {
      return Optional.of(junctionRow(junction, orf(user.get()), user.get(), ""));
    }
    record Choice(Transcript host, Respliced exons) {}
    List<Choice> choices = new ArrayList<>();
    for (List<Interval> introns : withPartners(junction, neighbours)) {
      for (Transcript host : gene.transcripts()) {
        Respliced.of(orf(host).mrna().exons(), introns)
            .ifPresent(exons -> choices.add(new Choice(host, exons)));
      }
    }
    return choices.stream()
        .min(
            Comparator.comparing(
                    (Choice choice) ->
                        orf(choice.host()).source() != Orf.Source.ANNOTATED
                            || orf(choice.host()).nmd() != Answer.FALSE)
                .thenComparingInt(choice -> choice.exons().shift())
                .thenComparingInt(choice -> rank(choice.host())))
        .map(
            choice -> {
              Mrna mrna =
                  new Mrna(contig, choice.host().isoform().strand(), choice.exons().exons());
              return junctionRow(junction, changed(mrna, choice.host()), choice.host(), "host");
            });
  }

  /** The junction alone, and with each other one of its cluster with which it encloses an exon. */
  private static List<List<Interval>> withPartners(
      ClusterJunction junction, List<ClusterJunction> neighbours) {
    Interval intron = junction.intron();
    List<List<Interval>> options = new ArrayList<>(List.of(List.of(intron)));
    for (ClusterJunction other : neighbours) {
      List<Interval> pair =
          other.intron().start() < intron.start()
              ? List.of(other.intron(), intron)
              : List.of(intron, other.intron());
      int exon = pair.get(1).start() - pair.get(0).end() - 1;
      if (other.cluster().equals(junction.cluster())
          && exon > 0
          && exon <= Respliced.MAX_NEW_BASES) {
        options.add(pair);
      }
    }
    return options;
  }

  private EffectRow junctionRow(
      ClusterJunction junction, Orf orf, Transcript host, String comparedWith) {
    return new Comparison(orf, orf(host))
        .row(
            new Comparison.Names(
                junction.cluster(),
                junction.id(),
                gene,
                host.id(),
                comparedWith,
                List.of(junction.intron()),
                locus(junction.intron())),
            domains);
  }

  private String locus(Interval span) {
    return island.contig() + ":" + span.start() + "-" + span.end();
  }

  private Orf changed(Mrna mrna, Transcript host) {
    return finder(mrna).findLike(mrna, orf(host));
  }

  private Optional<Transcript> best(Stream<Transcript> transcripts) {
    return transcripts.min(Comparator.comparingInt(this::rank));
  }

  private int rank(Transcript transcript) {
    return Objects.requireNonNull(ranks.get(transcript.id()));
  }

  private OrfFinder finder(Mrna mrna) {
    return Objects.requireNonNull(finders.get(mrna.strand()));
  }

  private Mrna mrna(Isoform isoform) {
    return new Mrna(contig, isoform.strand(), island.exons(isoform));
  }
}
