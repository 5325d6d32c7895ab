package org.isopath.graph.internal.index;

import java.util.ArrayList;
import java.util.List;
import org.isopath.graph.Event;
import org.isopath.graph.Form;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.Transcript;
import org.isopath.graph.internal.event.FoundEvents;

/** The events and the modules in the index. They name islands, genes and transcripts by number. */
final class SplicingCodec {
  private static final Event.Type[] TYPES = Event.Type.values();
  private static final SpliceModule.Pattern[] PATTERNS = SpliceModule.Pattern.values();

  private SplicingCodec() {}

  static byte[] writeEvents(FoundEvents found) {
    Encoder out = new Encoder();
    out.number(found.events().size());
    for (Event event : found.events()) {
      writeGene(out, event.island(), event.gene());
      out.constant(event.type());
      writeForm(out, event.gene(), event.inclusion());
      writeForm(out, event.gene(), event.skipping());
    }
    out.number(found.genesOverLimit().size());
    found.genesOverLimit().forEach(out::text);
    return out.toBytes();
  }

  static FoundEvents readEvents(Decoder in, List<Island> islands) {
    List<Event> events = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      events.add(readEvent(in, islands.get(in.number())));
    }
    List<String> genesOverLimit = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      genesOverLimit.add(in.text());
    }
    return new FoundEvents(events, genesOverLimit);
  }

  static byte[] writeModules(List<SpliceModule> modules) {
    Encoder out = new Encoder();
    out.number(modules.size());
    for (SpliceModule module : modules) {
      writeGene(out, module.island(), module.gene());
      out.number(module.isoforms().size());
      for (Form form : module.isoforms()) {
        writeForm(out, module.gene(), form);
      }
      out.text(module.id());
      out.text(module.parentId());
      out.constant(module.pattern());
    }
    return out.toBytes();
  }

  static List<SpliceModule> readModules(Decoder in, List<Island> islands) {
    List<SpliceModule> modules = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      modules.add(readModule(in, islands.get(in.number())));
    }
    return modules;
  }

  private static Event readEvent(Decoder in, Island island) {
    Gene gene = island.genes().get(in.number());
    return new Event(island, gene, TYPES[in.number()], readForm(in, gene), readForm(in, gene));
  }

  private static SpliceModule readModule(Decoder in, Island island) {
    Gene gene = island.genes().get(in.number());
    Form[] forms = new Form[in.count()];
    for (int i = 0; i < forms.length; i++) {
      forms[i] = readForm(in, gene);
    }
    return new SpliceModule(
        in.text(), in.text(), island, gene, PATTERNS[in.number()], List.of(forms));
  }

  private static void writeGene(Encoder out, Island island, Gene gene) {
    out.number(island.index());
    out.number(placeOf(gene, island.genes(), 0));
  }

  private static void writeForm(Encoder out, Gene gene, Form form) {
    out.number(form.transcripts().size());
    for (int i = 0, place = 0; i < form.transcripts().size(); i++) {
      place = placeOf(form.transcripts().get(i), gene.transcripts(), place);
      out.number(place);
    }
    out.isoform(form.isoform());
    out.flag(form.novel());
  }

  private static Form readForm(Decoder in, Gene gene) {
    Transcript[] transcripts = new Transcript[in.count()];
    for (int i = 0; i < transcripts.length; i++) {
      transcripts[i] = gene.transcripts().get(in.number());
    }
    return new Form(in.isoform(), List.of(transcripts), in.flag());
  }

  /** Where this very object is in {@code all}; the search starts at {@code from}. */
  private static <T> int placeOf(T item, List<T> all, int from) {
    for (int place = from; place < all.size(); place++) {
      if (all.get(place) == item) {
        return place;
      }
    }
    return all.indexOf(item);
  }
}
