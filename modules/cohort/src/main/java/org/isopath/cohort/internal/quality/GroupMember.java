package org.isopath.cohort.internal.quality;

/**
 * A sample and its place in the design.
 *
 * @param subject empty unless the samples are paired
 */
public record GroupMember(String sample, String group, String subject) {
  boolean sharesSubjectWith(GroupMember other) {
    return !subject.isEmpty() && subject.equals(other.subject);
  }
}
