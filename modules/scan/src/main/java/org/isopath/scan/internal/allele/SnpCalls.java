package org.isopath.scan.internal.allele;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.isopath.counts.Snp;
import org.isopath.scan.bam.BamRecord;
import org.isopath.scan.internal.vcf.HeterozygousSnp;
import org.isopath.scan.internal.vcf.SnpIndex;

/** The SNPs that a read or a fragment covers, and what it shows at each. Instances are reused. */
public final class SnpCalls {
  /** STAR's verdict on whether a read would align in the same place with the other allele. */
  private static final int WASP_TAG = BamRecord.tagCode("vW");

  private static final int WASP_PASSED = 1;

  private final IntArrayList sites = new IntArrayList();
  private final List<BaseCall> calls = new ArrayList<>();
  private boolean failedWasp;

  public int size() {
    return sites.size();
  }

  /** The number of a covered SNP in the {@link SnpIndex}. */
  int site(int i) {
    return sites.getInt(i);
  }

  BaseCall call(int i) {
    return calls.get(i);
  }

  boolean failedWasp() {
    return failedWasp;
  }

  /** Becomes the calls of {@code record}, which lies on {@code contig}. */
  public void parse(BamRecord record, SnpIndex index, SnpIndex.Range contig, int minQuality) {
    sites.clear();
    calls.clear();
    long position = record.position();
    long offset = 0;
    for (int i = 0; i < record.cigarLength(); i++) {
      int length = record.cigar(i) >>> 4;
      switch (BamRecord.OPERATORS.charAt(record.cigar(i) & 0xf)) {
        case 'M', '=', 'X' -> {
          int site = index.firstFrom(contig, position);
          for (; site < contig.to() && index.position(site) < position + length; site++) {
            sites.add(site);
            calls.add(
                callAt(
                    record,
                    offset + index.position(site) - position,
                    index.get(site).snp(),
                    minQuality));
          }
          position += length;
          offset += length;
        }
        case 'D', 'N' -> position += length;
        case 'I', 'S' -> offset += length;
        default -> {}
      }
    }
    failedWasp = size() > 0 && record.integerOf(WASP_TAG, WASP_PASSED) != WASP_PASSED;
  }

  /** Adds the calls of the read's mate; a SNP that both cover is kept once. */
  public void join(SnpCalls mate) {
    failedWasp |= mate.failedWasp;
    for (int i = 0; i < mate.size(); i++) {
      int own = sites.indexOf(mate.site(i));
      if (own < 0) {
        sites.add(mate.site(i));
        calls.add(mate.call(i));
      } else {
        calls.set(own, call(own).and(mate.call(i)));
      }
    }
  }

  /** The allele at a SNP by the majority of the calls that are phased with it, its own included. */
  BaseCall vote(int i, SnpIndex index) {
    HeterozygousSnp own = index.get(site(i));
    if (!call(i).isAllele() || own.phaseSet().isEmpty()) {
      return call(i);
    }
    int leadOfAlternate = 0;
    for (int j = 0; j < size(); j++) {
      HeterozygousSnp other = index.get(site(j));
      if (call(j).isAllele() && own.phaseSet().equals(other.phaseSet())) {
        boolean firstHaplotype = (call(j) == BaseCall.ALTERNATE) == other.alternateFirst();
        leadOfAlternate += firstHaplotype == own.alternateFirst() ? 1 : -1;
      }
    }
    if (leadOfAlternate == 0) {
      return BaseCall.CONFLICT;
    }
    return leadOfAlternate > 0 ? BaseCall.ALTERNATE : BaseCall.REFERENCE;
  }

  /** A record may leave its bases out, and then tells nothing. */
  private static BaseCall callAt(BamRecord record, long offset, Snp snp, int minQuality) {
    if (offset >= record.baseCount() || record.baseQuality((int) offset) < minQuality) {
      return BaseCall.LOW_QUALITY;
    }
    char base = record.base((int) offset);
    if (base == snp.reference() || base == '=') {
      return BaseCall.REFERENCE;
    }
    return base == snp.alternate() ? BaseCall.ALTERNATE : BaseCall.OTHER;
  }
}
