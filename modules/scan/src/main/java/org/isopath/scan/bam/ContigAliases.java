package org.isopath.scan.bam;

import htsjdk.samtools.SAMSequenceRecord;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Stand-ins for contig names such as {@code EGFP(knock-in)}. The SAM specification forbids them and
 * htsjdk refuses them, but samtools writes and reads them.
 */
final class ContigAliases {
  private static final Pattern NAME =
      Pattern.compile("(?m)^(@SQ(?:\t[^\t\n]*?)*?\tSN:)([^\t\r\n]+)");
  private static final Pattern ALLOWED =
      Pattern.compile("[\\w!#$%&+./:;?@^|~-][\\w!#$%&*+./:;=?@^|~-]*");
  private static final int CONTIG_FIELD = 2;
  private static final int MATE_CONTIG_FIELD = 6;

  private final Map<String, String> aliases = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();

  /** The text of a header, with a stand-in for each name that needs one. */
  String inHeader(String text) {
    return NAME.matcher(text)
        .replaceAll(line -> Matcher.quoteReplacement(line.group(1) + alias(line.group(2))));
  }

  /** A SAM record of at least eleven fields, with the stand-ins of the header. */
  String inRecord(String line) {
    if (aliases.isEmpty()) {
      return line;
    }
    String[] fields = line.split("\t", -1);
    for (int field : new int[] {CONTIG_FIELD, MATE_CONTIG_FIELD}) {
      fields[field] = aliases.getOrDefault(fields[field], fields[field]);
    }
    return String.join("\t", fields);
  }

  /** The name that the file has for a contig. */
  String nameOf(SAMSequenceRecord contig) {
    return names.getOrDefault(contig.getSequenceName(), contig.getSequenceName());
  }

  private String alias(String name) {
    if (ALLOWED.matcher(name).matches()) {
      return name;
    }
    String alias = aliases.computeIfAbsent(name, key -> "isopath~contig~" + aliases.size());
    names.put(alias, name);
    return alias;
  }
}
