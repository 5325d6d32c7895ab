package org.isopath.graph.internal.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads JSON values of expected types one after the other. Anything else is refused with {@link
 * IllegalArgumentException}.
 */
public final class JsonCursor {
  /** Reads the fields of a row. */
  @FunctionalInterface
  public interface Row<T> {
    T read(int index) throws IOException;
  }

  private final JsonParser parser;
  private int[] buffer = new int[64];

  public JsonCursor(JsonParser parser) {
    this.parser = parser;
  }

  /** Moves to the value of {@code key} in the current object, past any keys before it. */
  public void seek(String key) throws IOException {
    if (!trySeek(key)) {
      throw new IllegalArgumentException("it lacks the key " + key);
    }
  }

  /** As {@link #seek}, but returns false at the end of the object. */
  boolean trySeek(String key) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      if (parser.currentName().equals(key)) {
        return true;
      }
      parser.nextToken();
      parser.skipChildren();
    }
    return false;
  }

  public String text() throws IOException {
    expect(JsonToken.VALUE_STRING);
    return parser.getText();
  }

  public int integer() throws IOException {
    expect(JsonToken.VALUE_NUMBER_INT);
    return parser.getIntValue();
  }

  public boolean bool() throws IOException {
    parser.nextToken();
    return parser.getBooleanValue();
  }

  /** Reads ascending numbers that are stored as the first and then the steps. */
  int[] ascending() throws IOException {
    expect(JsonToken.START_ARRAY);
    int size = 0;
    int value = 0;
    while (parser.nextToken() == JsonToken.VALUE_NUMBER_INT) {
      if (size == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * size);
      }
      value += parser.getIntValue();
      buffer[size++] = value;
    }
    require(JsonToken.END_ARRAY);
    return Arrays.copyOf(buffer, size);
  }

  /** Reads an array of rows, each of which is an array of fields. */
  public <T> List<T> rows(Row<T> row) throws IOException {
    expect(JsonToken.START_ARRAY);
    List<T> rows = new ArrayList<>();
    while (parser.nextToken() == JsonToken.START_ARRAY) {
      rows.add(row.read(rows.size()));
      expect(JsonToken.END_ARRAY);
    }
    require(JsonToken.END_ARRAY);
    return rows;
  }

  public void expect(JsonToken token) throws IOException {
    parser.nextToken();
    require(token);
  }

  private void require(JsonToken token) {
    if (!parser.hasToken(token)) {
      throw new IllegalArgumentException(
          "unexpected value on line " + parser.currentLocation().getLineNr());
    }
  }
}
