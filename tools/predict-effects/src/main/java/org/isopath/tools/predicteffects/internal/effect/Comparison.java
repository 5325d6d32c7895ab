package org.isopath.tools.predicteffects.internal.effect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.Answer;
import org.isopath.cohort.internal.rows.EffectRow;
import org.isopath.graph.Gene;
import org.isopath.graph.Interval;
import org.isopath.graph.internal.Domains;
import org.isopath.tools.predicteffects.internal.orf.Mrna;
import org.isopath.tools.predicteffects.internal.orf.Orf;

/** How the ORF of one form differs from that of another, on the same host transcript. */
final class Comparison {
  /** The longest micro-exon, by the usual definition. */
  private static final int MAX_MICRO_EXON = 27;

  private static final String CDS = "cds";
  private static final String KEPT = "kept";
  private static final String SHIFTED = "shifted";

  private final Orf form;
  private final Orf other;
  private final List<Interval> gained;
  private final List<Interval> lost;
  private final List<Interval> differences;
  private final String region;
  private final String frame;

  Comparison(Orf form, Orf other) {
    this.form = form;
    this.other = other;
    gained = without(form.mrna().exons(), other.mrna().exons());
    lost = without(other.mrna().exons(), form.mrna().exons());
    differences =
        Stream.concat(gained.stream(), lost.stream())
            .sorted(Comparator.comparingInt(part -> form.mrna().along(part.start())))
            .toList();
    region = differences.isEmpty() ? "" : region();
    frame = region.equals(CDS) ? frame() : "";
  }

  /** What a row names. {@code introns} are the form's own. */
  record Names(
      String module,
      String isoform,
      Gene gene,
      String host,
      String comparedWith,
      List<Interval> introns,
      String locus) {}

  EffectRow row(Names names, Domains domains) {
    List<String> touched = domains(domains);
    boolean compared = !names.comparedWith().isEmpty();
    double[] aminoAcids = compared ? aminoAcids() : new double[] {Double.NaN, Double.NaN};
    return new EffectRow(
        names.module(),
        names.isoform(),
        names.gene().id(),
        names.gene().name(),
        names.host(),
        names.comparedWith(),
        effects(!touched.isEmpty()),
        region,
        frame,
        compared ? form.mrna().length() - other.mrna().length() : Double.NaN,
        aminoAcids[0],
        aminoAcids[1],
        compared ? prematureStop() : Answer.UNKNOWN,
        form.nmd(),
        compared ? nmdSwitch() : Answer.UNKNOWN,
        compared ? Answer.of(hasMicroExon()) : Answer.UNKNOWN,
        names.introns().stream().flatMap(intron -> form.mrna().motif(intron).stream()).toList(),
        touched,
        form.startCodon(),
        form.stopCodon(),
        names.locus());
  }

  private List<String> effects(boolean domain) {
    boolean both = form.exists() && other.exists() && region.equals(CDS);
    boolean premature = prematureStop() == Answer.TRUE;
    boolean switches = nmdSwitch() == Answer.TRUE;
    boolean nmdGained = switches && form.nmd() == Answer.TRUE;
    boolean endsDiffer = form.hasStop() && other.hasStop() && form.stopCodon() != other.stopCodon();
    Map<String, Boolean> words = new LinkedHashMap<>();
    words.put("frameshift", frame.equals(SHIFTED));
    words.put("in_frame", frame.equals(KEPT) && sameStart() && !endsDiffer);
    words.put("premature_stop", premature);
    words.put("nmd_gained", nmdGained);
    words.put("nmd_lost", switches && !nmdGained);
    words.put(
        "poison_exon",
        nmdGained && lost.isEmpty() && innerExons(form).stream().anyMatch(gained::contains));
    words.put("micro_exon", hasMicroExon());
    words.put("start_changed", both && !sameStart());
    words.put("end_changed", both && endsDiffer && !premature);
    words.put("orf_gained", form.coding() == Answer.TRUE && other.coding() == Answer.FALSE);
    words.put("orf_lost", form.coding() == Answer.FALSE && other.coding() == Answer.TRUE);
    words.put("domain", domain);
    words.put(region, !region.isEmpty() && !region.equals(CDS));
    return words.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).toList();
  }

  private String region() {
    if (touches(form, gained) || touches(other, lost)) {
      return CDS;
    }
    Orf coding = form.exists() ? form : other;
    if (!coding.exists()) {
      return form.coding() == Answer.FALSE && other.coding() == Answer.FALSE ? "noncoding" : "";
    }
    Mrna mrna = coding.mrna();
    return mrna.along(differences.get(0).start()) < mrna.along(mrna.positionOf(coding.start()))
        ? "5_utr"
        : "3_utr";
  }

  private static boolean touches(Orf orf, List<Interval> parts) {
    Mrna mrna = orf.mrna();
    return orf.exists()
        && parts.stream()
            .anyMatch(
                part ->
                    mrna.offsetOf(mrna.fivePrime(part)) < orf.end()
                        && mrna.offsetOf(mrna.threePrime(part)) >= orf.start());
  }

  /** Compares the frames at the first base that the forms share behind their last difference. */
  private String frame() {
    Mrna mrna = form.mrna();
    Interval last = differences.get(differences.size() - 1);
    Mrna owner = gained.contains(last) ? mrna : other.mrna();
    int next = owner.offsetOf(owner.threePrime(last)) + 1;
    if (next == owner.length() || !form.exists() || !other.exists()) {
      return "";
    }
    int here = mrna.offsetOf(owner.positionOf(next));
    int there = other.mrna().offsetOf(owner.positionOf(next));
    if (here < form.start()
        || there < other.start()
        || (here >= form.end() && there >= other.end())) {
      return "";
    }
    return (here - form.start()) % 3 == (there - other.start()) % 3 ? KEPT : SHIFTED;
  }

  private boolean sameStart() {
    return form.startCodon() == other.startCodon();
  }

  /**
   * Those gained and those lost. Without a genome, only the net change of a kept frame is known.
   */
  private double[] aminoAcids() {
    if (form.mrna().contig().bases() == null) {
      int codons = (form.mrna().length() - other.mrna().length()) / 3;
      return frame.equals(KEPT) && sameStart()
          ? new double[] {Math.max(0, codons), Math.max(0, -codons)}
          : region.endsWith("utr") ? new double[2] : new double[] {Double.NaN, Double.NaN};
    }
    String one = form.protein();
    String two = other.protein();
    int most = Math.min(one.length(), two.length());
    int prefix = 0;
    while (prefix < most && one.charAt(prefix) == two.charAt(prefix)) {
      prefix++;
    }
    int suffix = 0;
    boolean sameEnd = Double.compare(form.stopCodon(), other.stopCodon()) == 0;
    while (sameEnd
        && prefix + suffix < most
        && one.charAt(one.length() - 1 - suffix) == two.charAt(two.length() - 1 - suffix)) {
      suffix++;
    }
    return new double[] {one.length() - prefix - suffix, two.length() - prefix - suffix};
  }

  private Answer prematureStop() {
    if (!region.equals(CDS)) {
      return region.isEmpty() && !differences.isEmpty() ? Answer.UNKNOWN : Answer.FALSE;
    }
    if (form.ending() == Orf.Ending.UNKNOWN
        || (form.hasStop() && other.ending() == Orf.Ending.UNKNOWN && form.nmd() == Answer.TRUE)) {
      return Answer.UNKNOWN;
    }
    if (!form.hasStop() || !other.exists() || other.ending() == Orf.Ending.UNKNOWN) {
      return Answer.FALSE;
    }
    boolean passed = form.mrna().offsetOf(other.mrna().positionOf(other.end() - 1)) >= form.end();
    boolean decays = form.nmd() == Answer.TRUE && other.nmd() == Answer.FALSE;
    // The stop of an NMD target is not the one to measure against.
    return Answer.of(
        decays || (passed && (other.nmd() != Answer.TRUE || form.nmd() == Answer.TRUE)));
  }

  private Answer nmdSwitch() {
    boolean unknown = form.nmd() == Answer.UNKNOWN || other.nmd() == Answer.UNKNOWN;
    return unknown && !differences.isEmpty()
        ? Answer.UNKNOWN
        : Answer.of(form.nmd() != other.nmd());
  }

  private boolean hasMicroExon() {
    return differences.stream()
        .anyMatch(
            part ->
                part.length() <= MAX_MICRO_EXON
                    && (innerExons(form).contains(part) || innerExons(other).contains(part)));
  }

  /** An exon that is put between two blocks of a domain changes it too. */
  private List<String> domains(Domains domains) {
    Mrna mrna = form.mrna();
    return differences.stream()
        .flatMap(part -> domains.around(mrna.contig().name(), mrna.strand(), part).stream())
        .filter(
            domain ->
                Stream.of(mrna, other.mrna())
                    .anyMatch(
                        one -> !without(domain.blocks(), one.exons()).equals(domain.blocks())))
        .map(domain -> domain.name().replace(',', ';'))
        .distinct()
        .toList();
  }

  private static List<Interval> innerExons(Orf orf) {
    List<Interval> exons = orf.mrna().exons();
    return exons.subList(1, Math.max(1, exons.size() - 1));
  }

  /** The parts of {@code these} that {@code those} do not cover; both are in genomic order. */
  private static List<Interval> without(List<Interval> these, List<Interval> those) {
    List<Interval> parts = new ArrayList<>();
    int first = 0;
    for (Interval one : these) {
      while (first < those.size() && those.get(first).end() < one.start()) {
        first++;
      }
      int from = one.start();
      for (int i = first; i < those.size() && those.get(i).start() <= one.end(); i++) {
        if (those.get(i).start() > from) {
          parts.add(new Interval(from, those.get(i).start() - 1));
        }
        from = those.get(i).end() + 1;
      }
      if (from <= one.end()) {
        parts.add(new Interval(from, one.end()));
      }
    }
    return parts;
  }
}
