package org.isopath.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds splicing modules (Demirdjian 2018, section 3.8.5). They follow from a graph's transcripts,
 * so the graph file omits them.
 *
 * <p>The nodes that all routes through a gene share cut it into pieces, and a piece with two ways
 * through it is a module. Where its ways fall into groups that share no inner node, each group is
 * cut again, which gives the nested modules. Only routes that transcripts take are followed, so a
 * module never has more isoforms than its gene has transcripts.
 */
public final class SpliceModules {
  private final Locus locus;
  private final List<SpliceModule> modules;

  private SpliceModules(Locus locus, List<SpliceModule> modules) {
    this.locus = locus;
    this.modules = modules;
  }

  /** All modules, island by island and gene by gene, each before those nested in it. */
  public static List<SpliceModule> of(SpliceGraph graph) {
    List<SpliceModule> modules = new ArrayList<>();
    for (Island island : graph.islands()) {
      for (Locus locus : Locus.of(island)) {
        if (locus.transcripts().size() > 1) {
          List<Route> routes = Route.of(locus);
          new SpliceModules(locus, modules).cut(routes, sharedNodes(routes), "");
        }
      }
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
        SpliceModule module = module(pieces, shared[i - 1], shared[i], parentId);
        modules.add(module);
        nested(pieces, module.id());
      }
    }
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
        Patterns.of(locus, isoforms, entry == Route.START, exit == Route.END);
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

  /** Groups the ways through a module that are linked by inner nodes. */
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
      Lists.put(groups, sets.root(way), ways.get(way));
    }
    return new ArrayList<>(groups.values());
  }
}
