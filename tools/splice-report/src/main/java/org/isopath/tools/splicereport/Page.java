package org.isopath.tools.splicereport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.cli.Launcher;
import org.isopath.core.io.Output;

/** Puts a report into the template, as one file that asks for nothing else. */
final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  /** With the program and the plots of quality, this keeps a page under 20 MB. */
  private static final int PAYLOAD_BYTES = 18_000_000;

  /** What the program needs at once. */
  private record Index(
      List<Table> tables,
      int viewsPerBlock,
      List<String> colours,
      List<String> groups,
      Quality quality,
      List<Pca.Plot> components,
      List<Weights.Weight> weights) {}

  /** A table, of whose {@code total} rows the page has {@code rows}. */
  private record Table(Listing.Heading heading, int total, int rows, int plotted, int[] pValues) {}

  private final String title;
  private final Report report;
  private final Payload payload;

  Page(String title, Report report) {
    this.title = title;
    this.report = report;
    this.payload = new Payload(report.listings(), report.views(), PAYLOAD_BYTES);
  }

  void write(Output output, Log log) {
    String style = Assets.style();
    String library = Assets.library();
    String program = Assets.program();
    Map<String, String> slots =
        Map.of(
            "policy",
            "default-src 'none'; img-src data:; base-uri 'none'; form-action 'none'; style-src %s; script-src %s %s"
                .formatted(hash(style), hash(library), hash(program)),
            "title",
            new Markup().text(title).toString(),
            "version",
            Launcher.version(),
            "style",
            "<style>" + style + "</style>",
            "overview",
            new Overview(report, payload).html(),
            "libraries",
            LibraryTable.html(report.quality().libraries()),
            "data",
            data(),
            "scripts",
            "<script>%s</script>\n<script type=\"module\">%s</script>".formatted(library, program));
    output.writeText(
        SLOT.matcher(Assets.template())
            .replaceAll(
                slot ->
                    Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1))))));
    log.note(
        "the page has %s, %s, and plots of %s"
            .formatted(
                Prose.count(report.listings().size(), "table"),
                Prose.count(report.warnings().size(), "warning"),
                Numbers.grouped(payload.viewCount()) + " events, modules or genes"));
    report.gaps().forEach(gap -> log.note("not in the page: " + gap));
  }

  private String data() {
    StringBuilder data = new StringBuilder();
    List<Table> tables = new ArrayList<>();
    for (Listing listing : report.listings()) {
      Payload.Rows rows = payload.rowsOf(listing);
      data.append(rows.block().element("rows-" + tables.size()));
      tables.add(
          new Table(
              listing.heading(), listing.total(), rows.count(), rows.plotted(), listing.pValues()));
    }
    for (int i = 0; i < payload.views().size(); i++) {
      data.append(payload.views().get(i).element("views-" + i));
    }
    Index index =
        new Index(
            tables,
            Payload.VIEWS_PER_BLOCK,
            Cohort.COLOURS,
            report.cohort().groups(),
            report.quality(),
            report.components(),
            report.weights());
    return data + Block.of(index).element("index");
  }

  /** By this the page's policy allows a script or style, and no other. */
  private static String hash(String content) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(content.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
