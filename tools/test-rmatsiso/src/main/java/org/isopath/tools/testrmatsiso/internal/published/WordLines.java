package org.isopath.tools.testrmatsiso.internal.published;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;

/** Reads a file of the original rMATS-Iso: lines of words between blanks, without a header. */
final class WordLines implements AutoCloseable {
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final LineReader lines;
  private final String kind;
  private List<String> words = List.of();

  /** Opens a file whose {@code kind}, such as {@code .IsoExon}, errors will name. */
  WordLines(Path file, String kind) {
    this.lines = LineReader.open(file);
    this.kind = kind;
  }

  /** Moves to the next line with words, or returns false at the end of the file. */
  boolean next() {
    while (lines.next()) {
      if (!lines.text().isBlank()) {
        words = BLANKS.splitAsStream(lines.text().strip()).toList();
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line, which must be there to complete {@code module}. */
  void nextOf(String module) {
    if (!next()) {
      throw error("the file ends inside module " + Words.quoted(module) + "; copy it again");
    }
  }

  List<String> words() {
    return words;
  }

  /** Refuses a line that has not from {@code least} to {@code most} words. */
  void expect(int least, int most, String content) {
    if (words.size() < least || words.size() > most) {
      throw error(
          "the line has %s fields where a %s file has %s".formatted(words.size(), kind, content));
    }
  }

  /** The word at {@code index}, which must be a whole number from {@code least} to {@code most}. */
  int integer(int index, String what, int least, int most) {
    return integer(words.get(index), what, least, most);
  }

  int integer(String word, String what, int least, int most) {
    if (word.matches("-?\\d{1,10}")
        && Long.parseLong(word) >= least
        && Long.parseLong(word) <= most) {
      return Integer.parseInt(word);
    }
    String range =
        most == Integer.MAX_VALUE ? "of " + least + " or more" : "from " + least + " to " + most;
    throw error("the %s is %s, not a whole number %s".formatted(what, Words.quoted(word), range));
  }

  InputException error(String problem) {
    return lines.error(problem);
  }

  @Override
  public void close() {
    lines.close();
  }
}
