package org.isopath.graph;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds a contig by another file's name for it: {@code chr1} is {@code 1}, {@code chrM} is MT. */
public final class ContigNames {
  private final Set<String> names;
  private final Map<String, String> byPlainName = new HashMap<>();

  public ContigNames(Collection<String> names) {
    this.names = new HashSet<>(names);
    names.forEach(name -> byPlainName.putIfAbsent(plain(name), name));
  }

  /** The known contig that {@code name} means; an exact match comes first. */
  public Optional<String> find(String name) {
    return Optional.ofNullable(names.contains(name) ? name : byPlainName.get(plain(name)));
  }

  /** The spelling that all names of one contig share. */
  public static String plain(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    String bare = lower.startsWith("chr") ? lower.substring(3) : lower;
    return bare.equals("m") || bare.equals("mito") ? "mt" : bare;
  }
}
