package org.isopath.tools.splicereport.internal.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.Form;
import org.isopath.graph.Gene;
import org.isopath.graph.GraphFile;
import org.isopath.graph.Interval;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.SpliceModules;
import org.isopath.graph.internal.Locus;
import org.jspecify.annotations.Nullable;

/** Says what an id of a result table stands for, from the graph or else from the id itself. */
public final class Catalog {
  private static final String SPLICED = "spliced";
  private static final String CLUSTER = "cluster:";
  private static final Set<String> ORDERED_EVENTS = Set.of("SE", "A5", "A3", "RI");
  private static final Set<SpliceModule.Pattern> ORDERED_MODULES =
      EnumSet.of(
          SpliceModule.Pattern.SKIPPED_EXON,
          SpliceModule.Pattern.SKIPPED_EXONS,
          SpliceModule.Pattern.ALTERNATIVE_5_SITE,
          SpliceModule.Pattern.ALTERNATIVE_3_SITE,
          SpliceModule.Pattern.RETAINED_INTRON);

  private static final Map<String, String> EVENT_TYPES =
      Arrays.stream(Event.Type.values())
          .collect(Collectors.toMap(Event.Type::toString, Catalog::inWords));
  private static final Map<SpliceModule.Pattern, String> PATTERNS =
      Arrays.stream(SpliceModule.Pattern.values())
          .collect(Collectors.toMap(pattern -> pattern, Catalog::inWords));

  private record PlacedGene(Island island, Gene gene) {
    Site site() {
      return Site.of(island, gene);
    }
  }

  private final @Nullable SpliceGraph graph;
  private final Map<String, Event> events = new HashMap<>();
  private final Map<String, SpliceModule> modules = new HashMap<>();
  private final Map<String, PlacedGene> genes = new HashMap<>();
  private final Map<String, String> geneNames = new HashMap<>();
  private final Map<String, String> geneOfIntron = new ConcurrentHashMap<>();
  private final SortedMap<String, String> chosen = new TreeMap<>();
  private final Set<String> chosenNames = new HashSet<>();

  private final OldTables oldTables;

  private Catalog(@Nullable SpliceGraph graph, OldTables oldTables, Parallel parallel) {
    this.oldTables = oldTables;
    this.graph = graph;
    if (graph != null) {
      parallel.run(
          () -> Events.of(graph, Log.silent()).forEach(event -> events.put(event.id(), event)),
          () -> SpliceModules.of(graph).forEach(module -> modules.put(module.id(), module)));
      if (oldTables.reversed()) {
        events.keySet().removeIf(oldTables::contradictGraph);
      }
      for (Island island : graph.islands()) {
        for (Gene gene : island.genes()) {
          genes.put(gene.id(), new PlacedGene(island, gene));
          geneNames.put(gene.id(), gene.name());
        }
      }
    }
  }

  /** Reads the graph, if there is one, and finds the {@code wanted} genes in it. */
  public static Catalog read(ResultFiles files, List<String> wanted, Context context) {
    Optional<Path> file = files.of(FileKind.GRAPH).stream().map(ResultFile::path).findFirst();
    if (file.isEmpty() && !wanted.isEmpty()) {
      throw new InputException(
          "--gene needs the graph, which is not among the results; add --graph");
    }
    Catalog catalog =
        new Catalog(
            file.map(GraphFile::read).orElse(null),
            OldTables.among(files, context.log()),
            context.parallel());
    new TreeSet<>(wanted).forEach(name -> catalog.choose(name, file.orElseThrow()));
    return catalog;
  }

  public Optional<SpliceGraph> graph() {
    return Optional.ofNullable(graph);
  }

  /** The ids of the genes that were asked for, each with the name of its file. */
  public SortedMap<String, String> chosen() {
    return chosen;
  }

  public boolean isChosen(String geneName) {
    return chosenNames.contains(geneName);
  }

  public Optional<Site> site(String id) {
    return Optional.ofNullable(events.get(id))
        .map(Site::of)
        .or(() -> Optional.ofNullable(modules.get(id)).map(Site::of))
        .or(() -> Optional.ofNullable(genes.get(id)).map(PlacedGene::site))
        .or(
            () ->
                Optional.ofNullable(geneOfIntron.get(id))
                    .map(genes::get)
                    .flatMap(gene -> intron(id, gene.site())));
  }

  /** Takes the gene of an intron from a table. Thread-safe. */
  public void learnIntron(String id, String geneId) {
    geneOfIntron.put(id, geneId);
  }

  /** An intron as a site with one form: its two exons, in the first transcript that has it. */
  private static Optional<Site> intron(String id, Site gene) {
    Island island = gene.island();
    Place place = Place.parse(id).orElse(null);
    if (place == null) {
      return Optional.empty();
    }
    for (Form form : gene.forms()) {
      List<Interval> exons = island.exons(form.isoform());
      int index = island.introns(form.isoform()).indexOf(new Interval(place.start(), place.end()));
      if (index >= 0) {
        int[] segments =
            Arrays.stream(form.isoform().segments())
                .filter(
                    segment ->
                        island.start(segment) >= exons.get(index).start()
                            && island.end(segment) <= exons.get(index + 1).end())
                .toArray();
        Form spliced =
            new Form(
                new Isoform(form.isoform().strand(), segments), form.transcripts(), form.novel());
        return Optional.of(new Site(id, island, gene.gene(), List.of(SPLICED), List.of(spliced)));
      }
    }
    return Optional.empty();
  }

  public Optional<Event> event(String id) {
    return Optional.ofNullable(events.get(id));
  }

  /** Whether {@code id} has the form of an event's. */
  public boolean isEvent(String id) {
    return OwnId.of(id).filter(OwnId::isEvent).isPresent();
  }

  /** Whether {@code id} is that of a cluster of junctions. */
  public static boolean isCluster(String id) {
    return id.startsWith(CLUSTER);
  }

  /** Refuses an event or a module of {@code file} that the graph does not have. */
  public void requireKnown(String id, Path file) {
    if (graph != null
        && OwnId.of(id).isPresent()
        && !events.containsKey(id)
        && !modules.containsKey(id)
        && !oldTables.mayHave(id)) {
      throw InputException.in(
          file,
          "%s is not in the graph %s, so the table was made with another; give the results of one graph"
              .formatted(Words.quoted(id), graph.digest()));
    }
  }

  /** Takes a gene's name from a table, for the tables that have none. */
  public void learn(String geneId, String name) {
    if (!name.isEmpty()) {
      geneNames.putIfAbsent(geneId, name);
    }
  }

  /** The name of the gene of an event, a module or a gene; its id if no name is known. */
  public String geneOf(String id) {
    String geneId = geneIdOf(id);
    return geneId.isEmpty()
        ? geneNames.getOrDefault(geneOfIntron.getOrDefault(id, id), "")
        : nameOf(geneId);
  }

  /** The name of a gene; its id if no name is known. */
  public String nameOf(String geneId) {
    return geneNames.getOrDefault(geneId, geneId);
  }

  /** The id of the gene of an event or a module; empty if its own id does not tell. */
  public String geneIdOf(String id) {
    return OwnId.of(id).map(OwnId::geneId).orElse("");
  }

  /** Where an event, a module, a gene or a cluster of junctions lies. */
  public Optional<Place> placeOf(String id) {
    return site(id)
        .map(site -> Locus.of(site) + ":" + site.strand())
        .or(
            () ->
                Optional.of(
                    isEvent(id)
                        ? Locus.ofEvent(id) + id.substring(id.length() - 2)
                        : id.replaceFirst("^" + CLUSTER, "")))
        .flatMap(Place::parse);
  }

  /**
   * 1 if {@code form} is the longer of two, as with an included exon or a retained intron, and -1
   * if it is the shorter. 0 for other types, whose forms have no such order.
   *
   * @param form empty for the inclusion form of an event
   */
  public int direction(String id, String form) {
    SpliceModule module = modules.get(id);
    if (module == null) {
      boolean ordered = OwnId.of(id).map(OwnId::type).filter(ORDERED_EVENTS::contains).isPresent();
      return !ordered ? 0 : form.equals(Site.SKIPPING) ? -1 : 1;
    }
    int index = Site.of(module).names().indexOf(form);
    if (index < 0 || module.isoforms().size() != 2 || !ORDERED_MODULES.contains(module.pattern())) {
      return 0;
    }
    Island island = module.island();
    return Integer.signum(
        island.length(module.isoforms().get(index).isoform())
            - island.length(module.isoforms().get(1 - index).isoform()));
  }

  /** The type of an event or the pattern of a module, in words; empty if it is not known. */
  public String typeOf(String id) {
    if (geneOfIntron.containsKey(id)) {
      return "intron";
    }
    if (isCluster(id)) {
      return "junction cluster";
    }
    SpliceModule module = modules.get(id);
    if (module != null) {
      return PATTERNS.getOrDefault(module.pattern(), "");
    }
    return OwnId.of(id).map(own -> EVENT_TYPES.getOrDefault(own.type(), "")).orElse("");
  }

  /** The type of an event or the pattern of a module, with a prime after a 5 or a 3. */
  private static String inWords(Enum<?> type) {
    return Words.underscored(type).replace('_', ' ').replaceAll("([35])", "$1′");
  }

  private void choose(String name, Path graphFile) {
    List<Gene> found =
        genes.values().stream()
            .map(PlacedGene::gene)
            .filter(gene -> gene.id().equalsIgnoreCase(name) || gene.name().equalsIgnoreCase(name))
            .sorted(Comparator.comparing(Gene::id))
            .toList();
    if (found.isEmpty()) {
      throw InputException.in(
          graphFile,
          "no gene has the name or id %s; its genes have names such as %s"
              .formatted(Words.quoted(name), Words.some(new TreeSet<>(geneNames.values()))));
    }
    for (Gene gene : found) {
      String stem = (found.size() == 1 ? name : gene.id()).replaceAll("[^\\p{Alnum}_+.-]", "_");
      while (chosen.containsValue(stem) && !chosen.containsKey(gene.id())) {
        stem += "_";
      }
      chosen.putIfAbsent(gene.id(), stem);
      chosenNames.add(gene.name());
    }
  }
}
