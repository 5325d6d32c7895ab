package org.isopath.tools.buildsplicegraph;

import java.util.ArrayList;
import java.util.List;
import org.isopath.core.Numbers;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.graph.Form;
import org.isopath.graph.Interval;
import org.isopath.graph.Site;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.Locus;

/** A row of {@code P.modules.tsv}. */
record ModuleRow(
    @Column("The module's id: gene;MOD:contig:entry-exit:strand.") String moduleId,
    @Column("The gene.") String geneId,
    @Column("The gene's symbol, or its id if it has none.") String geneName,
    @Column("The contig.") String contig,
    @Column("The strand: +, - or a dot.") Strand strand,
    @Column("The module's shape, such as skipped_exon or complex.") SpliceModule.Pattern pattern,
    @Column("The module that this one is nested in, or NA.") String parentId,
    @Column("The number of isoforms.") int isoformCount,
    @Column("The isoforms iso1, iso2, ... in turn, each as its exons joined by |.")
        List<String> isoforms,
    @Column("For each isoform, the transcripts that have all of it joined by |, or NA.")
        List<String> transcripts,
    @Column("Whether an isoform needs a junction that the annotation lacks.") boolean novel,
    @Column("The isoforms that do.") List<String> novelIsoforms,
    @Column("ok, or too_many_isoforms, which are then not listed.") Status status,
    @Column("Where it is, as `contig:start-end` for a genome browser.") String locus) {
  static final Table<ModuleRow> TABLE = Table.of("modules.tsv", ModuleRow.class);

  enum Status {
    OK,
    TOO_MANY_ISOFORMS
  }

  static ModuleRow of(SpliceModule module) {
    List<String> isoforms = new ArrayList<>();
    List<String> transcripts = new ArrayList<>();
    List<String> novel = new ArrayList<>();
    for (int i = 0; i < module.isoforms().size() && !module.tooLarge(); i++) {
      Form form = module.isoforms().get(i);
      isoforms.add(
          String.join(
              "|",
              module.island().exons(form.isoform()).stream().map(Interval::toString).toList()));
      transcripts.add(
          form.transcripts().isEmpty() ? Numbers.MISSING : String.join("|", form.transcriptIds()));
      if (form.novel()) {
        novel.add(module.isoformId(i));
      }
    }
    return new ModuleRow(
        module.id(),
        module.gene().id(),
        module.gene().name(),
        module.island().contig(),
        module.strand(),
        module.pattern(),
        module.parentId(),
        module.isoforms().size(),
        isoforms,
        transcripts,
        module.novel(),
        novel,
        module.tooLarge() ? Status.TOO_MANY_ISOFORMS : Status.OK,
        Locus.of(Site.of(module)));
  }
}
