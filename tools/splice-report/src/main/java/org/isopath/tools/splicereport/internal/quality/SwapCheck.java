package org.isopath.tools.splicereport.internal.quality;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopath.cohort.internal.quality.GroupMember;
import org.isopath.cohort.internal.quality.MisplacedSamples;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.table.PsiSource;
import org.isopath.tools.splicereport.internal.table.PsiSummary;

/** Shows {@link MisplacedSamples} the values of ψ that vary most, as the tables are read. */
public final class SwapCheck {
  /** More than it uses, since it takes only one of each gene. */
  private static final int MAX_VALUES = 2000;

  /** A ψ with a wider interval says too little. */
  private static final double MAX_WIDTH = 0.5;

  private record Values(String gene, double[] psi) {}

  private final List<GroupMember> members;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Set<String> wanted;
  private final Map<String, Values> values = new HashMap<>();

  public SwapCheck(PsiSummary summary, SampleGroups groups) {
    members = summary.source() == PsiSource.CELLS ? List.of() : groups.compared(summary.units());
    members.forEach(member -> columns.put(member.sample(), columns.size()));
    wanted = members.isEmpty() ? Set.of() : new HashSet<>(summary.mostVariable(MAX_VALUES));
  }

  public void add(String sample, String id, RowReader row) {
    Integer column = wanted.contains(id) ? columns.get(sample) : null;
    if (column != null) {
      Values own = values.computeIfAbsent(id, key -> new Values(row.text("gene_id"), unknown()));
      row.psi()
          .filter(psi -> psi.width() < MAX_WIDTH)
          .ifPresent(psi -> own.psi()[column] = psi.psi());
    }
  }

  /** In the style of the log. */
  public List<String> warnings() {
    MisplacedSamples check = new MisplacedSamples(members);
    values.forEach((id, own) -> check.add(own.gene(), id, own.psi()));
    return check.warnings();
  }

  private double[] unknown() {
    double[] psi = new double[members.size()];
    Arrays.fill(psi, Double.NaN);
    return psi;
  }
}
