package org.isopath.dist;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A way in which a program or a person saves a table, given with tabs. */
enum TextForm {
  NOTEPAD {
    @Override
    byte[] of(String table) {
      return ("\ufeff" + table.strip().replace("\n", "\r\n")).getBytes(UTF_8);
    }
  },
  OLD_MAC_WITH_BLANK_LINES {
    @Override
    byte[] of(String table) {
      return table.replace("\n", "\r\r").getBytes(UTF_8);
    }
  },
  EXCEL_UNICODE_TEXT {
    @Override
    byte[] of(String table) {
      return ("\ufeff" + saved(table, "\t", cell -> quotedIfItHas("\",", cell))).getBytes(UTF_16LE);
    }
  },
  EXCEL_CSV {
    @Override
    byte[] of(String table) {
      return saved(table, ",", cell -> quotedIfItHas("\",", cell)).getBytes(WINDOWS);
    }
  },
  GERMAN_EXCEL_CSV {
    @Override
    byte[] of(String table) {
      UnaryOperator<String> decimalComma =
          cell -> cell.matches("-?\\d+\\.\\d+(e-\\d+)?") ? cell.replace('.', ',') : cell;
      return saved(table, ";", cell -> quotedIfItHas("\";", decimalComma.apply(cell)))
          .getBytes(WINDOWS);
    }
  },
  R_WITH_ROW_NUMBERS {
    @Override
    byte[] of(String table) {
      List<String> rows = table.lines().toList();
      StringBuilder numbered = new StringBuilder();
      for (int row = 0; row < rows.size(); row++) {
        numbered.append(row == 0 ? "" : row).append('\t').append(rows.get(row)).append('\n');
      }
      return saved(numbered.toString(), ",", TextForm::quoted).getBytes(UTF_8);
    }
  },
  TITLED_WITH_SPACES_AND_LOOSE_ACCENTS {
    @Override
    byte[] of(String table) {
      String titled = "Results of March\n\n" + saved(table, "\t", cell -> " " + cell + " ");
      return Normalizer.normalize(titled, Normalizer.Form.NFD).getBytes(UTF_8);
    }
  },
  CAPITAL_HEADER {
    @Override
    byte[] of(String table) {
      int body = table.indexOf('\n');
      return (table.substring(0, body).toUpperCase(Locale.ROOT) + table.substring(body))
          .getBytes(UTF_8);
    }
  };

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  abstract byte[] of(String table);

  private static String saved(String table, String delimiter, Function<String, String> cell) {
    return table
        .lines()
        .map(row -> Stream.of(row.split("\t", -1)).map(cell).collect(Collectors.joining(delimiter)))
        .collect(Collectors.joining("\r\n", "", "\r\n"));
  }

  private static String quotedIfItHas(String characters, String cell) {
    return cell.chars().anyMatch(c -> characters.indexOf(c) >= 0) ? quoted(cell) : cell;
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }
}
