package org.isopath.graph.internal.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isopath.graph.Form;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.Transcript;
import org.isopath.graph.internal.DisjointSets;
import org.isopath.graph.internal.Multimaps;

/**
 * Finds splicing modules (Demirdjian 2018, section 3.8.5).
 *
 * <p>The nodes that all routes through a gene share cut it into pieces, and a piece with two routes
 * through it is a module. Where its routes fall into groups that share no inner node, each group is
 * cut again, which gives the nested modules. Only routes that transcripts take are followed, so a
 * module never has more isoforms than its gene has transcripts.
 */
public final class ModuleFinder {
  private final Locus locus;
  private final List<SpliceModule> modules;

  private ModuleFinder(Locus locus, List<SpliceModule> modules) {
    this.locus = locus;
    this.modules = modules;
  }

  /** The modules of {@code locus}, each before those nested in it. */
  public static List<SpliceModule> find(Locus locus) {
    List<SpliceModule> modules = new ArrayList<>();
    if (locus.transcripts().size() > 1) {
      List<Route> routes = Route.of(locus);
      new ModuleFinder(locus, modules).cut(routes, sharedNodes(routes), "");
    }
    return modules;
  }

  private void cut(List<Route> routes, int[] shared, String parentId) {
    for (int i = 1; i < shared.length; i++) {
      Map<int[], List<Transcript>> ways = new TreeMap<>(Arrays::compare);
      for (Route route : routes) {
        ways.computeIfAbsent(route.between(shared[i - 1], shared[i]), way -> new ArrayList<>())
            .addAll(route.transcripts());
      }
      if (ways.size() > 1) {
        List<Route> pieces = new ArrayList<>();
        ways.forEach((nodes, transcripts) -> pieces.add(new Route(nodes, transcripts)));
        boolean terminal = shared[i - 1] == Route.START || shared[i] == Route.END;
        List<Route> isoforms = terminal ? withRealEnds(pieces) : pieces;
        String nearestParent = parentId;
        if (isoforms.size() > 1) {
          SpliceModule module = module(isoforms, shared[i - 1], shared[i], parentId);
          modules.add(module);
          nearestParent = module.id();
        }
        nested(pieces, nearestParent);
      }
    }
  }

  /** Leaves out the routes from or to an end of the gene that only partial transcripts take. */
  private List<Route> withRealEnds(List<Route> routes) {
    return routes.stream()
        .filter(route -> !route.transcripts().stream().allMatch(locus.details()::isPartial))
        .toList();
  }

  private void nested(List<Route> ways, String parentId) {
    for (List<Route> group : crossing(ways)) {
      if (group.size() > 1) {
        int[] shared = sharedNodes(group);
        if (shared.length > 2) {
          cut(group, shared, parentId);
        }
      }
    }
  }

  private SpliceModule module(List<Route> ways, int entry, int exit, String parentId) {
    Island island = locus.island();
    List<Form> forms = new ArrayList<>(ways.size());
    for (Route way : ways) {
      forms.add(way.form(island, locus.strand()));
    }
    List<Form> isoforms = Flanks.add(island, forms);
    String id =
        locus.gene().id()
            + ";MOD:"
            + island.contig()
            + ":"
            + (entry == Route.START ? "open" : String.valueOf(island.end(entry)))
            + "-"
            + (exit == Route.END ? "open" : String.valueOf(island.start(exit)))
            + ":"
            + locus.strand();
    SpliceModule.Pattern pattern =
        ModulePatterns.of(locus, isoforms, entry == Route.START, exit == Route.END);
    return new SpliceModule(id, parentId, island, locus.gene(), pattern, isoforms);
  }

  private static int[] sharedNodes(List<Route> routes) {
    int[] shared = routes.get(0).nodes().clone();
    int size = shared.length;
    for (Route route : routes) {
      int kept = 0;
      for (int i = 0; i < size; i++) {
        if (route.positionOf(shared[i]) >= 0) {
          shared[kept++] = shared[i];
        }
      }
      size = kept;
    }
    return Arrays.copyOf(shared, size);
  }

  /** Groups the routes through a module that are linked by inner nodes. */
  private static List<List<Route>> crossing(List<Route> ways) {
    DisjointSets sets = new DisjointSets(ways.size());
    Map<Integer, Integer> firstWay = new LinkedHashMap<>();
    for (int way = 0; way < ways.size(); way++) {
      int[] nodes = ways.get(way).nodes();
      for (int i = 1; i < nodes.length - 1; i++) {
        sets.join(way, firstWay.merge(nodes[i], way, Math::min));
      }
    }
    Map<Integer, List<Route>> groups = new LinkedHashMap<>();
    for (int way = 0; way < ways.size(); way++) {
      Multimaps.put(groups, sets.root(way), ways.get(way));
    }
    return new ArrayList<>(groups.values());
  }
}
