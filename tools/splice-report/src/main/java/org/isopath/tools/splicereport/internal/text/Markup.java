package org.isopath.tools.splicereport.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.StringJoiner;
import org.isopath.core.Numbers;

/**
 * Writes HTML or SVG. Tags and the names of attributes are this program's own; all text and values
 * are escaped, so that a name from a user's file is never markup.
 */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Opens an element. {@code attributes} are a name, its value, the next name, and so on. */
  public Markup open(String tag, Object... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  public Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  public Markup text(String text) {
    for (int i = 0; i < text.length(); i++) {
      appendEscaped(text.charAt(i));
    }
    return this;
  }

  /** An element that holds only {@code text}. */
  public Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** An element of SVG that holds nothing. */
  public Markup shape(String tag, Object... attributes) {
    start(tag, attributes).append("/>");
    return this;
  }

  /** The outline of a path, from its commands and coordinates. */
  public static String outline(Object... parts) {
    StringJoiner outline = new StringJoiner(" ");
    for (Object part : parts) {
      outline.add(valueOf(part));
    }
    return outline.toString();
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(valueOf(attributes[i + 1]));
      out.append('"');
    }
    return out;
  }

  private void appendEscaped(char character) {
    switch (character) {
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '&' -> out.append("&amp;");
      case '"' -> out.append("&quot;");
      // XML has no way to write these.
      case 0xfffe, 0xffff -> out.append(' ');
      default -> out.append(character < ' ' ? ' ' : character);
    }
  }

  /** A coordinate has a tenth of a pixel. */
  private static String valueOf(Object value) {
    return value instanceof Double number
        ? Numbers.format(Math.rint(number * 10) / 10)
        : String.valueOf(value);
  }
}
