package org.isopath.tools.splicereport.internal.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.cohort.internal.quality.GroupMember;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.io.Inputs;
import org.isopath.core.sample.SampleSheet;

/**
 * The groups and pairs of the samples. Groups are the conditions, or else the times; without
 * either, each of a few samples is a group of its own.
 */
public final class SampleGroups {
  /** The colours of Okabe and Ito, which readers with any common colour blindness tell apart. */
  public static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333", "#b8a800");

  private static final int MAX_UNGROUPED = 6;

  /** A sample of the sheet, with its values by column. */
  private record Member(String name, Map<String, String> design) {}

  private final Map<String, Member> members = new LinkedHashMap<>();
  private final Map<String, String> groupOfSample = new LinkedHashMap<>();
  private final Map<String, String> samplesByFileName = new HashMap<>();
  private final List<String> groups;
  private final String factor;

  private SampleGroups(List<Member> listed, SortedSet<String> found) {
    listed.forEach(member -> members.put(member.name(), member));
    factor = factor(listed);
    for (Member member : listed) {
      String level = member.design().get(factor);
      if (level != null) {
        groupOfSample.put(member.name(), factor.equals(SampleSheet.TIME) ? "time " + level : level);
      }
    }
    if (factor.isEmpty() && found.size() <= MAX_UNGROUPED && listed.size() <= MAX_UNGROUPED) {
      found.forEach(sample -> groupOfSample.put(sample, sample));
    }
    groups = Stream.concat(groupOfSample.values().stream(), Stream.of(rest())).distinct().toList();
    Stream.concat(members.keySet().stream(), found.stream())
        .forEach(
            sample -> samplesByFileName.merge(letters(sample), sample, SampleGroups::sameOrNone));
  }

  public static SampleGroups read(Optional<Path> sheet, ResultFiles files, Log log) {
    List<ResultFile> plans = files.of(FileKind.PLAN);
    List<ResultFile> sheets = files.of(FileKind.SHEET);
    List<Member> members = List.of();
    if (sheet.isPresent()) {
      members = fromSheet(sheet.get());
    } else if (sheets.size() == 1) {
      members = fromSheet(sheets.get(0).path());
    } else if (plans.size() == 1) {
      members = fromPlan(plans.get(0).path());
    } else if (sheets.size() + plans.size() > 1) {
      log.warn("the results have several sample sheets, so none is used; name one with --samples");
    }
    return new SampleGroups(members, files.samples());
  }

  /** Whether a sheet gave the groups. */
  public boolean hasDesign() {
    return !factor.isEmpty();
  }

  public boolean hasConditions() {
    return factor.equals(SampleSheet.CONDITION);
  }

  /** The samples of the sheet, in its order. */
  public Set<String> listed() {
    return members.keySet();
  }

  /** In the order of the sheet. The last takes the samples that have no group, and may be empty. */
  public List<String> groups() {
    return groups;
  }

  /** The number of samples in each group that has any. */
  public Map<String, Long> sizes() {
    return groupOfSample.values().stream()
        .collect(Collectors.groupingBy(group -> group, LinkedHashMap::new, Collectors.counting()));
  }

  public String groupOf(String sample) {
    return groupOfSample.getOrDefault(sample, rest());
  }

  public String colourOf(String group) {
    return colour(groups.indexOf(group));
  }

  /** The colour of the group with this index; they repeat after eight. */
  public static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  /** Empty if the sample has none. */
  public String subjectOf(String sample) {
    Member member = members.get(sample);
    return member == null ? "" : member.design().getOrDefault(SampleSheet.SUBJECT, "");
  }

  /** Those of {@code samples} that have a condition or a time, in the order of the sheet. */
  public List<GroupMember> compared(Set<String> samples) {
    return groupOfSample.keySet().stream()
        .filter(sample -> hasDesign() && samples.contains(sample))
        .map(sample -> new GroupMember(sample, groupOf(sample), subjectOf(sample)))
        .toList();
  }

  /** Group by group, and by name within each. */
  public Comparator<String> order() {
    return Comparator.<String>comparingInt(sample -> groups.indexOf(groupOf(sample)))
        .thenComparing(Comparator.naturalOrder());
  }

  /** The sample that a file is named after, in which some characters may have been replaced. */
  public String sampleOfFile(String name) {
    String sample = samplesByFileName.getOrDefault(letters(name), "");
    return sample.isEmpty() ? name : sample;
  }

  private String rest() {
    return groupOfSample.isEmpty() || !hasDesign() ? "all" : "no group";
  }

  private static String letters(String name) {
    return name.replaceAll("[^A-Za-z0-9]+", "_");
  }

  private static String sameOrNone(String sample, String other) {
    return sample.equals(other) ? sample : "";
  }

  private static String factor(List<Member> members) {
    return Stream.of(SampleSheet.CONDITION, SampleSheet.TIME)
        .filter(column -> levels(members, column) > 1)
        .findFirst()
        .orElse("");
  }

  private static long levels(List<Member> members, String column) {
    return members.stream()
        .flatMap(member -> Stream.ofNullable(member.design().get(column)))
        .distinct()
        .count();
  }

  private static List<Member> fromSheet(Path file) {
    return SampleSheet.read(file).samples().stream()
        .map(sample -> new Member(sample.name(), sample.values()))
        .toList();
  }

  private static List<Member> fromPlan(Path file) {
    List<Member> members = new ArrayList<>();
    try (InputStream in = Inputs.open(file)) {
      for (JsonNode sample : new ObjectMapper().readTree(in).path("samples")) {
        Map<String, String> design = new HashMap<>();
        sample.path("design").forEachEntry((column, value) -> design.put(column, value.asText()));
        members.add(new Member(sample.path("name").asText(), design));
      }
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
    return members;
  }
}
