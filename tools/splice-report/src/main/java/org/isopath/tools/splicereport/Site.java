package org.isopath.tools.splicereport;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.core.Words;
import org.isopath.graph.Event;
import org.isopath.graph.Form;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;

/**
 * The place in the graph of an event, a module or a whole gene.
 *
 * @param type in words, such as "skipped exon"
 * @param names those of {@code forms}, as the result tables have them
 */
record Site(Island island, Gene gene, String type, List<String> names, List<Form> forms) {
  static final String INCLUSION = "inclusion";
  static final String SKIPPING = "skipping";
  private static final String GENE = "gene";

  static Site of(Event event) {
    return new Site(
        event.island(),
        event.gene(),
        inWords(event.type()),
        List.of(INCLUSION, SKIPPING),
        event.forms());
  }

  static Site of(SpliceModule module) {
    return new Site(
        module.island(),
        module.gene(),
        inWords(module.pattern()),
        IntStream.range(0, module.isoforms().size()).mapToObj(module::isoformId).toList(),
        module.isoforms());
  }

  /** As test-rmatsiso takes a gene: the transcripts that are on the strand of the first. */
  static Site of(Island island, Gene gene) {
    List<String> names = new ArrayList<>();
    List<Form> forms = new ArrayList<>();
    for (Transcript transcript : gene.transcripts()) {
      if (transcript.isoform().strand() == gene.transcripts().get(0).isoform().strand()) {
        names.add(transcript.id());
        boolean novel = transcript.origin() == Transcript.Origin.NOVEL;
        forms.add(new Form(transcript.isoform(), List.of(transcript), novel));
      }
    }
    return new Site(island, gene, GENE, names, forms);
  }

  /** The type of an event or the pattern of a module, with a prime after a 5 or a 3. */
  static String inWords(Enum<?> type) {
    return Words.underscored(type).replace('_', ' ').replaceAll("([35])", "$1′");
  }

  boolean isWholeGene() {
    return type.equals(GENE);
  }

  /** Whether there are forms to tell apart, and no more than a test takes. */
  boolean isCountable() {
    return forms.size() > 1 && forms.size() <= SpliceModule.MAX_ISOFORMS;
  }

  /** Whether {@code segment}, which some form has, is in the gene's pre-mRNA and no other form. */
  boolean isIntron(int segment) {
    return isWholeGene()
        && forms.stream()
            .filter(form -> form.isoform().positionOf(segment) >= 0)
            .allMatch(form -> form.transcripts().get(0).origin() == Transcript.Origin.PRE_MRNA);
  }

  Strand strand() {
    return forms.get(0).isoform().strand();
  }
}
