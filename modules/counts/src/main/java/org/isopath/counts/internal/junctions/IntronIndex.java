package org.isopath.counts.internal.junctions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Numbers the distinct introns of any number of files, in the order in which they first come. */
public final class IntronIndex {
  /** The overhang of an intron from a file that states none. */
  public static final int UNKNOWN_OVERHANG = Integer.MAX_VALUE;

  private final Object2IntOpenHashMap<Intron> numbers = new Object2IntOpenHashMap<>();
  private final List<Intron> introns = new ArrayList<>();
  private final IntArrayList overhangs = new IntArrayList();

  public int size() {
    return introns.size();
  }

  public Intron get(int number) {
    return introns.get(number);
  }

  /** The most bases that any read of any file has on its shorter side of the intron. */
  public int overhang(int number) {
    return overhangs.getInt(number);
  }

  /** The number of {@code intron}, which is added if it is new. */
  public int add(Intron intron, int overhang) {
    int number = numbers.getOrDefault(intron, introns.size());
    if (number == introns.size()) {
      numbers.put(intron, number);
      introns.add(intron);
      overhangs.add(overhang);
    } else {
      overhangs.set(number, Math.max(overhang, overhangs.getInt(number)));
    }
    return number;
  }
}
