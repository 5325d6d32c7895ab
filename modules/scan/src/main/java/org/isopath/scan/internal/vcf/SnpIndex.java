package org.isopath.scan.internal.vcf;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers sites by contig and position, and finds them by position. */
public final class SnpIndex {
  /** The sites of one contig, which are numbered from {@code from} up to {@code to}. */
  public record Range(int from, int to) {}

  private static final Range EMPTY = new Range(0, 0);

  private final List<HeterozygousSnp> sites;
  private final int[] positions;
  private final Map<String, Range> contigs = new HashMap<>();

  public SnpIndex(List<HeterozygousSnp> unordered) {
    sites =
        unordered.stream()
            .sorted(
                Comparator.comparing((HeterozygousSnp site) -> site.island().contig())
                    .thenComparing(HeterozygousSnp::snp))
            .toList();
    positions = sites.stream().mapToInt(site -> site.snp().position()).toArray();
    for (int number = 0; number < positions.length; number++) {
      contigs.merge(
          get(number).island().contig(),
          new Range(number, number + 1),
          (earlier, next) -> new Range(earlier.from(), next.to()));
    }
  }

  public int size() {
    return positions.length;
  }

  public HeterozygousSnp get(int number) {
    return sites.get(number);
  }

  public int position(int number) {
    return positions[number];
  }

  public Range on(String contig) {
    return contigs.getOrDefault(contig, EMPTY);
  }

  /** The first site at or behind {@code position}; the end of the range if there is none. */
  public int firstFrom(Range contig, long position) {
    int low = contig.from();
    int high = contig.to();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (positions[middle] < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Sets the bits of the SNPs from {@code first} to {@code last}. */
  void mark(String contig, long first, long last, BitSet marked) {
    marked.set(firstFrom(on(contig), first), firstFrom(on(contig), last + 1));
  }

  /** Whether another site has the position of this one. */
  boolean sharesPosition(int number) {
    Range contig = on(get(number).island().contig());
    return firstFrom(contig, positions[number] + 1L) - firstFrom(contig, positions[number]) > 1;
  }
}
