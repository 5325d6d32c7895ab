package org.isopath.tools.checksamples;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;

/** A file that a sheet names: a path that is absolute or relative to the sheet, or a URL. */
record Location(String text) {
  /** The start of a URL, once a {@link Path} has joined its two slashes. */
  private static final Pattern SCHEME = Pattern.compile("^([a-z][a-z0-9]+):/+");

  static List<Location> bamsOf(SampleSheet sheet, Sample sample) {
    return sample.bams().stream().map(bam -> of(sheet, bam)).toList();
  }

  static Optional<Location> vcfOf(SampleSheet sheet, Sample sample) {
    return sheet.path(sample, SampleSheet.VCF).map(vcf -> of(sheet, vcf));
  }

  static List<Location> allOf(SampleSheet sheet, Sample sample) {
    return Stream.concat(bamsOf(sheet, sample).stream(), vcfOf(sheet, sample).stream()).toList();
  }

  boolean isRemote() {
    return SCHEME.matcher(text).find();
  }

  private static Location of(SampleSheet sheet, Path resolved) {
    Path folder = sheet.file().getParent();
    Path path =
        folder != null && resolved.startsWith(folder) && !resolved.equals(folder)
            ? resolved.subpath(folder.getNameCount(), resolved.getNameCount())
            : resolved;
    return new Location(SCHEME.matcher(path.toString()).replaceFirst("$1://"));
  }
}
