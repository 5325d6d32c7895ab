package org.isopath.core.io;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.IOFunction;
import org.isopath.core.InputException;
import org.isopath.core.Words;

/**
 * Stores a record as a JSON object, behind the keys {@code format} and {@code version}. Keys are
 * the record's components in snake case, and enum constants are in lower case.
 */
public final class JsonFile {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .defaultPrettyPrinter(
              new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
          .build();

  /** Reads to the end, where gzip has its checksum and a second document would be. */
  private static final ObjectReader WHOLE =
      MAPPER.reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private JsonFile() {}

  /** Does the slow first use of Jackson for a type, so that a tool can do it beside other work. */
  public static void prepare(Class<? extends Record> type) {
    MAPPER.writerFor(type);
    MAPPER.readerFor(type);
  }

  public static void write(Output output, Format format, Record content) {
    ObjectNode root = MAPPER.createObjectNode();
    root.put("format", format.name()).put("version", format.version());
    root.setAll(MAPPER.<ObjectNode>valueToTree(content));
    writePlain(output, root);
  }

  /** Writes a record or a map with no format keys, for other programs to read. */
  public static void writePlain(Output output, Object content) {
    output.write(
        out -> {
          MAPPER.writerWithDefaultPrettyPrinter().writeValue(out, content);
          out.write('\n');
        });
  }

  /**
   * Reads a record. Its constructor may refuse values with {@link IllegalArgumentException}, which
   * is reported as damage to the file.
   */
  public static <T extends Record> T read(Path file, Format format, Class<T> type) {
    return read(file, format, type, WHOLE::readTree);
  }

  /**
   * Reads a record that has grown: {@code added} has the values of the keys that earlier versions
   * lack.
   */
  public static <T extends Record> T read(
      Path file, Format format, Class<T> type, Map<String, ?> added) {
    return read(
        file,
        format,
        type,
        in -> {
          JsonNode root = WHOLE.readTree(in);
          if (root instanceof ObjectNode keys && root.path("version").asInt() < format.version()) {
            added.forEach((key, value) -> keys.putIfAbsent(key, MAPPER.valueToTree(value)));
          }
          return root;
        });
  }

  /** Reads the keys that {@code type} has, and nothing of the file behind the last of them. */
  public static <T extends Record> T readStart(Path file, Format format, Class<T> type) {
    List<String> keys =
        Arrays.stream(type.getRecordComponents())
            .map(key -> Words.snakeCase(key.getName()))
            .toList();
    return read(file, format, type, in -> treeUpTo(keys, in));
  }

  private static JsonNode treeUpTo(List<String> keys, InputStream in) throws IOException {
    ObjectNode root = MAPPER.createObjectNode();
    try (JsonParser json = MAPPER.createParser(in)) {
      json.nextToken();
      while (!(root.has("format") && root.has("version") && keys.stream().allMatch(root::has))
          && json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        json.nextToken();
        root.set(key, MAPPER.readTree(json));
      }
    }
    return root;
  }

  private static <T> T read(
      Path file, Format format, Class<T> type, IOFunction<InputStream, JsonNode> parser) {
    try (InputStream in = Encodings.withoutWideCharacters(Inputs.open(file))) {
      JsonNode root = parser.apply(in);
      format.check(file, root.path("format").asText(), root.path("version").asInt());
      return MAPPER.treeToValue(root, type);
    } catch (JacksonException e) {
      Throwable cause = e.getCause();
      String problem =
          cause instanceof IllegalArgumentException ? cause.getMessage() : e.getOriginalMessage();
      throw format.damaged(file, problem, e);
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }
}
