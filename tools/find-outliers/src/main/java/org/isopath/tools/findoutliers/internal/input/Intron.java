package org.isopath.tools.findoutliers.internal.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopath.graph.ContigNames;

/**
 * The place of a junction, as a table of counts names it.
 *
 * @param contig in a spelling that {@code chr1} and {@code 1} share
 */
public record Intron(String contig, int start, int end) {
  /** Such as {@code chr1:100-200:+}, or LeafCutter's {@code chr1:100:200:clu_7}. */
  private static final Pattern NAME = Pattern.compile("(.+?):(\\d{1,9})[-:](\\d{1,9})(:.*)?");

  private static final Pattern UNSPLICED =
      Pattern.compile("(?i)unspliced|nonsplit|retained|retention");

  /** The intron that an isoform's name gives, if it gives one. */
  public static Optional<Intron> named(String isoform) {
    Matcher name = NAME.matcher(isoform);
    if (!name.matches() || isUnspliced(isoform)) {
      return Optional.empty();
    }
    return Optional.of(
        new Intron(
            ContigNames.plain(name.group(1)),
            Integer.parseInt(name.group(2)),
            Integer.parseInt(name.group(3))));
  }

  /** Whether an isoform's name says that it counts unspliced reads. */
  public static boolean isUnspliced(String isoform) {
    return UNSPLICED.matcher(isoform).find();
  }

  public boolean contains(Intron other) {
    return start <= other.start && other.end <= end && !equals(other);
  }

  public boolean sharesSite(Intron other) {
    return start == other.start || end == other.end;
  }

  String startSite() {
    return contig + ":" + start + "-";
  }

  String endSite() {
    return contig + ":-" + end;
  }
}
