package org.isopath.tools.simulatereads.internal.design;

/**
 * A sample or cell of the design.
 *
 * @param index its place in the design
 * @param group the number of its group or time point, from 0
 * @param time when it is taken, or NaN outside a time course
 * @param exposure how far it has gone from the reference shares (0) to the test shares (1)
 */
public record Specimen(
    int index,
    int group,
    String name,
    String condition,
    int subject,
    double time,
    double exposure) {
  public String subjectName() {
    return "subject" + (subject + 1);
  }
}
