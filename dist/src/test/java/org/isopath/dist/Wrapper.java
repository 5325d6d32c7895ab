package org.isopath.dist;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.isopath.testkit.DataFiles;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.w3c.dom.Text;
import org.xml.sax.SAXException;

/** A Galaxy wrapper, with the macros that it may use. */
record Wrapper(Element tool, List<Element> macros) {
  private static final Set<String> NOT_RUN = Set.of("help", "tests");

  static Wrapper of(String toolName) {
    return new Wrapper(read(fileName(toolName)), children(read("macros.xml")).toList());
  }

  static String fileName(String toolName) {
    return toolName.replace('-', '_') + ".xml";
  }

  static Element read(String fileName) {
    Path file = DataFiles.project("galaxy-wrappers/" + fileName);
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("cannot read " + file, e);
    }
  }

  static Stream<Element> children(Element parent) {
    return nodes(parent).filter(Element.class::isInstance).map(Element.class::cast);
  }

  String token(String name) {
    return macros.stream()
        .filter(macro -> macro.getAttribute("name").equals(name))
        .findFirst()
        .orElseThrow()
        .getTextContent();
  }

  /** The elements of the wrapper and of the macros that it uses, but for its help and tests. */
  Stream<Element> elements() {
    return reached(tool);
  }

  /** The texts and attributes of {@link #elements}. */
  String text() {
    return elements().map(Wrapper::ownText).collect(Collectors.joining("\n"));
  }

  private Stream<Element> reached(Element element) {
    String text = ownText(element);
    Stream<Element> used =
        macros.stream()
            .filter(macro -> !macro.equals(element))
            .filter(
                macro ->
                    macro.getTagName().equals("token")
                        ? text.contains(macro.getAttribute("name"))
                        : element.getAttribute("macro").equals(macro.getAttribute("name")));
    Stream<Element> inner = children(element).filter(own -> !NOT_RUN.contains(own.getTagName()));
    return Stream.concat(Stream.of(element), Stream.concat(inner, used).flatMap(this::reached));
  }

  private static String ownText(Element element) {
    NamedNodeMap attributes = element.getAttributes();
    return Stream.concat(
            IntStream.range(0, attributes.getLength()).mapToObj(attributes::item),
            nodes(element).filter(Text.class::isInstance))
        .map(Node::getNodeValue)
        .collect(Collectors.joining("\n"));
  }

  private static Stream<Node> nodes(Element parent) {
    NodeList nodes = parent.getChildNodes();
    return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item);
  }
}
