package org.isopath.tools.splicereport;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The subjects that get plots, best first. */
final class Details {
  private static final int MAX_DETAILS = 3000;
  private static final int MIN_DETAILS = 100;

  /** Subjects times samples, which time and memory follow. */
  private static final int MAX_READINGS = 60_000;

  private record Candidate(int tier, int place, Subject subject) {}

  private final Map<Subject, Detail> details = new LinkedHashMap<>();

  /** Takes the chosen genes, then the changes, then the other rows, from each table in turn. */
  Details(List<Listing> listings, Catalog catalog, int samples) {
    List<Candidate> candidates = new ArrayList<>();
    catalog.chosen().keySet().forEach(id -> candidates.add(new Candidate(0, -1, Subject.gene(id))));
    for (Listing listing : listings) {
      List<Listing.Row> rows = listing.best(MAX_DETAILS);
      for (int place = 0; place < rows.size(); place++) {
        Listing.Row row = rows.get(place);
        int tier =
            catalog.isChosen(row.gene())
                ? 0
                : row.changed() || place < Listing.LEADING_ROWS ? 1 : 2;
        candidates.add(new Candidate(tier, place, row.subject()));
      }
    }
    candidates.sort(Comparator.comparingInt(Candidate::tier).thenComparingInt(Candidate::place));
    int limit = Math.max(MIN_DETAILS, Math.min(MAX_DETAILS, MAX_READINGS / Math.max(1, samples)));
    for (Candidate candidate : candidates) {
      if (details.size() < limit || candidate.tier() == 0) {
        details.computeIfAbsent(candidate.subject(), subject -> new Detail(subject, catalog));
      }
    }
  }

  Collection<Detail> all() {
    return details.values();
  }

  Optional<Detail> of(Subject subject) {
    return Optional.ofNullable(details.get(subject));
  }

  /** Those in the graph that compare alleles, or that do not, in a list for each island. */
  List<List<Detail>> byIsland(boolean ofAlleles) {
    return List.copyOf(
        details.values().stream()
            .filter(detail -> detail.region().isPresent())
            .filter(detail -> detail.subject().snp().isEmpty() != ofAlleles)
            .collect(
                Collectors.groupingBy(detail -> detail.region().orElseThrow().island().index()))
            .values());
  }
}
