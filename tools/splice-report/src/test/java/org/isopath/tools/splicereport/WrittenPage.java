package org.isopath.tools.splicereport;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.isopath.testkit.ToolRun;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A page that the tool wrote, taken apart as its program would. */
record WrittenPage(String html) {
  /** Runs the tool with {@code args}, writing into {@code folder}. */
  static WrittenPage of(Path folder, Object... args) throws IOException {
    run(folder, args).succeeded();
    return new WrittenPage(Files.readString(folder.resolve("page.html")));
  }

  static ToolRun run(Path folder, Object... args) {
    List<Object> all = new ArrayList<>(List.of(args));
    all.addAll(List.of("--prefix", folder.resolve("page")));
    return ToolRun.of(new SpliceReport(), all.toArray());
  }

  /** The words of the first screen. */
  String overview() {
    return html.substring(html.indexOf("id=\"overview\""), html.indexOf("id=\"pending\""))
        .replaceAll("<[^>]*>", " ")
        .replaceAll("\\s+", " ");
  }

  JsonNode block(String id) throws IOException {
    String start = "id=\"" + id + "\">";
    int from = html.indexOf(start) + start.length();
    String content = html.substring(from, html.indexOf("</script>", from));
    return html.startsWith("json\" ", from - start.length() - "json\" ".length())
        ? new ObjectMapper().readTree(content)
        : new ObjectMapper()
            .readTree(
                new InflaterInputStream(
                    new ByteArrayInputStream(Base64.getDecoder().decode(content))));
  }

  /** The cells of one column of a table, best row first. */
  List<String> column(int table, String name) throws IOException {
    JsonNode fields = block("index").at("/tables/" + table + "/heading/fields");
    int column = 2 + fields.findValuesAsText("name").indexOf(name);
    return block("rows-" + table)
        .valueStream()
        .map(row -> row.asText().split("\t", -1)[column])
        .toList();
  }

  /** The plots of the best row. */
  JsonNode firstView() throws IOException {
    return block("views-0").get(0);
  }

  /** The number on each arc of a sashimi plot, by "group junction". */
  static Map<String, String> arcs(String svg) throws Exception {
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    NodeList texts = document.getElementsByTagName("tspan");
    Map<String, String> arcs = new HashMap<>();
    for (int i = 0; i < texts.getLength(); i++) {
      Element text = (Element) texts.item(i);
      if (text.hasAttribute("data-junction")) {
        String group =
            ((Element) text.getParentNode().getParentNode().getParentNode())
                .getAttribute("data-group");
        arcs.put(group + " " + text.getAttribute("data-junction"), text.getTextContent());
      }
    }
    return arcs;
  }
}
