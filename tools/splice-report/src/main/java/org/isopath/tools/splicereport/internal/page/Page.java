package org.isopath.tools.splicereport.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.cli.Launcher;
import org.isopath.core.io.Output;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.quality.LibraryTable;
import org.isopath.tools.splicereport.internal.quality.Quality;
import org.isopath.tools.splicereport.internal.table.ChangeSummary;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.isopath.tools.splicereport.internal.table.Pca;
import org.isopath.tools.splicereport.internal.table.Weights;
import org.isopath.tools.splicereport.internal.text.Markup;
import org.isopath.tools.splicereport.internal.text.Prose;

/** Puts a report into the template, as one self-contained file. */
public final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  /**
   * With the program and the plots of quality, this keeps a page well under 20 MB, and quick to
   * open.
   */
  private static final int PAYLOAD_BYTES = 16_000_000;

  /** What the page's script reads when it starts. */
  private record Index(
      List<Table> tables,
      int viewsPerBlock,
      List<String> colours,
      List<String> groups,
      Map<String, Integer> geneViews,
      Quality quality,
      List<Quality.MeasurePlot> measures,
      List<Pca.Plot> components,
      List<Weights.Weight> weights) {}

  /** A table, of whose {@code total} rows the page has {@code rows}. */
  private record Table(
      PageTable.Heading heading,
      int total,
      int rows,
      int plotted,
      int[] pValues,
      List<ChangeSummary.OfType> types) {}

  private final String title;
  private final Optional<String> options;
  private final Report report;
  private final Payload payload;

  /** Takes the {@code options} with which the tools were run, if they are known. */
  public Page(String title, Optional<String> options, Report report, Parallel parallel) {
    this.options = options;
    this.title = title;
    this.report = report;
    this.payload = new Payload(report.tables(), report.views(), PAYLOAD_BYTES, parallel);
  }

  public void write(Output output, Log log) {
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
            LibraryTable.html(report.quality()),
            "methods",
            Methods.html(report, options),
            "data",
            data(),
            "scripts",
            "<script>%s</script>\n<script type=\"module\">%s</script>".formatted(library, program));
    output.write(
        out -> {
          String template = Assets.template();
          int end = 0;
          for (Matcher slot = SLOT.matcher(template); slot.find(); end = slot.end()) {
            out.write(template.substring(end, slot.start()).getBytes(UTF_8));
            out.write(Objects.requireNonNull(slots.get(slot.group(1))).getBytes(UTF_8));
          }
          out.write(template.substring(end).getBytes(UTF_8));
        });
    log.note(
        "the page has %s, %s, and plots of %s"
            .formatted(
                Prose.count(report.tables().size(), "table"),
                Prose.count(report.warnings().size(), "warning"),
                Numbers.grouped(payload.viewCount()) + " events, modules or genes"));
    report.missing().forEach(missingInput -> log.note("not in the page: " + missingInput));
  }

  private String data() {
    StringBuilder data = new StringBuilder();
    List<Table> indexed = new ArrayList<>();
    for (PageTable table : report.tables()) {
      Payload.Rows rows = payload.rowsOf(table);
      data.append(rows.block().element("rows-" + indexed.size()));
      data.append(rows.genes().element("genes-" + indexed.size()));
      indexed.add(
          new Table(
              table.heading(),
              table.total(),
              rows.count(),
              rows.plotted(),
              table.pValues(),
              table.summary().byType()));
    }
    for (int i = 0; i < payload.views().size(); i++) {
      data.append(payload.views().get(i).element("views-" + i));
    }
    Index index =
        new Index(
            indexed,
            Payload.VIEWS_PER_BLOCK,
            SampleGroups.COLOURS,
            report.study().sampleGroups().groups(),
            payload.geneViews(),
            report.quality(),
            report.quality().measurePlots(),
            report.components(),
            report.weights());
    return data + Block.of(index).element("index");
  }

  /** The Content-Security-Policy allows only the scripts and the style with these hashes. */
  private static String hash(String content) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(content.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
