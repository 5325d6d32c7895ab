package org.isopath.scan.internal.vcf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;
import org.isopath.graph.ContigNames;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.AlleleRules;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.library.Tally;

/**
 * The SNPs that tell one sample's alleles apart.
 *
 * @param column the sample's name in the VCF
 * @param fates how many records of the VCF have each fate
 */
public record Genotype(String column, SnpIndex sites, Tally<VariantFate> fates) {
  /** Reads the VCF and the mask, and fails if no SNP is left. */
  public static Genotype read(
      AlleleRules rules, String sample, SpliceGraph graph, SegmentIndex index) {
    ContigNames contigs = new ContigNames(graph.contigs());
    Tally<VariantFate> fates = new Tally<>(VariantFate.class);
    try (LineReader lines = LineReader.open(rules.vcf())) {
      VcfReader vcf = new VcfReader(lines, index, contigs, rules.vcfSample(), sample);
      SnpIndex found = new SnpIndex(vcf.read(fates::add));
      Path mask = rules.mask();
      BitSet masked = mask == null ? new BitSet() : SnpMask.read(mask, found, contigs);
      BitSet changed = new BitSet();
      vcf.changedBases()
          .forEach(
              (contig, stretches) ->
                  stretches.forEach(
                      bases -> found.mark(contig, bases.start(), bases.end(), changed)));
      List<HeterozygousSnp> usable = new ArrayList<>();
      for (int site = 0; site < found.size(); site++) {
        VariantFate fate = fateOf(found, changed, masked, site);
        fates.add(fate);
        if (fate == VariantFate.USABLE) {
          usable.add(found.get(site));
        }
      }
      if (usable.isEmpty()) {
        throw InputException.in(
            rules.vcf(),
            "no usable SNP for sample "
                + Words.quoted(vcf.columnName())
                + ": "
                + explain(fates, vcf, graph));
      }
      return new Genotype(vcf.columnName(), new SnpIndex(usable), fates);
    }
  }

  private static VariantFate fateOf(SnpIndex sites, BitSet changed, BitSet masked, int site) {
    if (sites.sharesPosition(site)) {
      return VariantFate.SHARED_POSITION;
    }
    if (changed.get(site)) {
      // bcftools norm splits the genotype G/deletion into two records, each with a 0 for the other.
      return VariantFate.UNDER_OTHER_VARIANT;
    }
    return masked.get(site) ? VariantFate.MASKED : VariantFate.USABLE;
  }

  private static String explain(Tally<VariantFate> fates, VcfReader vcf, SpliceGraph graph) {
    if (fates.total() == 0) {
      return "the VCF has a header and no record";
    }
    String remedy =
        fates.get(VariantFate.OTHER_CONTIG) == fates.total()
            ? "the VCF has %s, and the graph has %s"
                .formatted(Words.some(vcf.contigsSeen()), Words.some(graph.contigs()))
            : "give a VCF with heterozygous SNPs in exons, on the annotation's assembly";
    return "its records are " + fates.describe() + "; " + remedy;
  }
}
