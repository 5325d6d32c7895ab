package org.isopath.tools.splicereport.internal.sashimi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.core.Numbers;
import org.isopath.graph.internal.Domains;
import org.isopath.graph.internal.Domains.Domain;
import org.isopath.tools.splicereport.internal.text.Markup;
import org.isopath.tools.splicereport.internal.text.Prose;

/** Draws a region as SVG: read depth and junction arcs for each group, and the forms beneath. */
public final class Sashimi {
  static final int WIDTH = 1000;
  static final double LEFT = 170;
  static final double RIGHT = WIDTH - 16;
  static final String INK = "#1f2933";
  public static final String GREY = "#616e7c";

  private static final double HEADER = 30;
  private static final double LINE = 15;
  private static final int MAX_DOMAINS = 6;

  /** A group as it is drawn, with a {@code remark} after its name. */
  public record GroupTrack(String name, String colour, Track track, String remark) {}

  private final Region region;
  private final String type;
  private final List<GroupTrack> groupTracks;
  private final Axis axis;
  private final ArcLayout levels;
  private final Markup svg = new Markup();

  /** Takes the {@code type} of the event or module in words, which is empty for a gene. */
  public Sashimi(Region region, String type, List<GroupTrack> groupTracks) {
    this.region = region;
    this.type = type;
    this.groupTracks = groupTracks;
    this.axis = new Axis(region, LEFT, RIGHT);
    this.levels = new ArcLayout(region, axis, groupTracks.stream().map(GroupTrack::track).toList());
  }

  /** The SVG, with those of the region's forms that {@code names} names. */
  public String draw(List<String> names, Domains known) {
    Map<String, List<Domain>> domains =
        region.domainsAmong(known).stream()
            .collect(Collectors.groupingBy(Domain::name, LinkedHashMap::new, Collectors.toList()));
    TrackDrawing tracks = new TrackDrawing(svg, region, axis, levels, any(Track::hasDepth));
    FormDrawing rows = new FormDrawing(svg, region, axis);
    List<DrawnForm> forms =
        Stream.concat(
                region.transcript().stream(),
                region.forms().stream().filter(form -> names.contains(form.name())))
            .toList();
    List<String> drawn = domains.keySet().stream().limit(MAX_DOMAINS).toList();
    List<String> notes = notes(rows.showsCoding(), names.size(), domains.size() - drawn.size());
    double formsTop = HEADER + groupTracks.size() * tracks.height() + 8;
    double domainsTop = formsTop + forms.size() * FormDrawing.HEIGHT;
    double bottom = domainsTop + drawn.size() * FormDrawing.HEIGHT;
    open(bottom + (notes.size() + 2) * LINE);
    for (int i = 0; i < groupTracks.size(); i++) {
      tracks.draw(groupTracks.get(i), HEADER + i * tracks.height());
    }
    for (int i = 0; i < forms.size(); i++) {
      rows.draw(forms.get(i), formsTop + i * FormDrawing.HEIGHT);
    }
    for (int i = 0; i < drawn.size(); i++) {
      rows.draw(
          drawn.get(i),
          domains.getOrDefault(drawn.get(i), List.of()),
          domainsTop + i * FormDrawing.HEIGHT);
    }
    drawFooter(bottom + 12, notes);
    return svg.close() + "\n";
  }

  private void open(double height) {
    svg.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        WIDTH,
        "height",
        height,
        "viewBox",
        Markup.outline(0, 0, WIDTH, height),
        "font-family",
        "Helvetica, Arial, sans-serif",
        "font-size",
        12,
        "fill",
        INK,
        "role",
        "img",
        "aria-label",
        "Sashimi plot of " + region.gene());
    svg.shape("rect", "width", WIDTH, "height", height, "fill", "#fff");
    svg.open("text", "x", 8, "y", 18)
        .element("tspan", region.gene(), "font-size", 15, "font-weight", "bold")
        .element(
            "tspan", (type.isEmpty() ? "" : type + ", ") + region.place(), "dx", 10, "fill", GREY)
        .close();
  }

  private void drawFooter(double y, List<String> notes) {
    svg.open("g", "font-size", 11, "fill", GREY)
        .element("text", Numbers.grouped(region.span().start()), "x", LEFT, "y", y)
        .element(
            "text", Numbers.grouped(region.span().end()), "x", RIGHT, "y", y, "text-anchor", "end");
    for (int i = 0; i < notes.size(); i++) {
      svg.element("text", notes.get(i), "x", 8, "y", y + 7 + (i + 1) * LINE);
    }
    svg.close();
  }

  /** A line on the tracks, if there are any, and one on the forms. */
  private List<String> notes(boolean showsCoding, int drawnForms, int moreDomains) {
    String ofTracks =
        "Arcs: fragments counted on each junction, summed over the samples of a track."
            + (any(
                    track ->
                        levels.ofArcs().keySet().stream()
                            .anyMatch(arc -> !track.ofAll(arc).isEmpty()))
                ? " “8 of 10”: 2 are of other isoforms."
                : "")
            + (any(Track::hasExpected) ? " Black line: the depth that the model expects." : "")
            + (any(Track::isEstimated)
                ? " Depth is estimated for each exon, and not in introns."
                : "");
    String leftOut =
        Stream.of(
                count(
                    groupTracks.isEmpty() ? 0 : region.arcs().size() - levels.ofArcs().size(),
                    "rare or unused junction"),
                count(region.hasGuessedExons() ? 0 : region.forms().size() - drawnForms, "isoform"),
                count(moreDomains, "domain"))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(", "));
    String ofForms =
        "Introns and long exons are shortened."
            + (region.hasGuessedExons() ? " Dark exons are guessed from the splice sites." : "")
            + (showsCoding ? " Thick boxes: known coding region. Red bar: stop codon." : "");
    String ofRest =
        (region.hasGuessedExons() && drawnForms < region.forms().size()
                ? "The rows are the %s junctions whose shares differ most between the tracks. "
                    .formatted(drawnForms)
                : "")
            + (leftOut.isEmpty() ? "" : "Left out: " + leftOut + ".");
    return Stream.of(groupTracks.isEmpty() ? "" : ofTracks, ofForms, ofRest)
        .filter(note -> !note.isEmpty())
        .toList();
  }

  private boolean any(Predicate<Track> property) {
    return groupTracks.stream().map(GroupTrack::track).anyMatch(property);
  }

  private static Optional<String> count(int number, String noun) {
    return number > 0 ? Optional.of(Prose.count(number, noun)) : Optional.empty();
  }
}
