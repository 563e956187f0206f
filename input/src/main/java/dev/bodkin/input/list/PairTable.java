package dev.bodkin.input.list;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table with a pattern and a replacement in each row. Between tabs, cells are taken as they
 * stand, unless the first row is all in quotes. Between commas or semicolons they may be quoted, as
 * spreadsheets write them.
 */
public final class PairTable {
  /** One row, and the line at which it ends. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Row(byte[] pattern, byte[] replacement, long line) {}

  private PairTable() {}

  /** Returns the rows, without blank ones and a heading {@code pattern, replacement}. */
  public static List<Row> of(PatternFile file) throws IOException {
    // As Latin-1, bytes in any encoding pass through the parser unchanged.
    List<String> lines = file.lines().stream().map(line -> new String(line, ISO_8859_1)).toList();
    String first = lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
    String text = lines.stream().collect(Collectors.joining("\n", "", "\n"));
    List<List<Row>> readings = new ArrayList<>();
    List<IOException> faults = new ArrayList<>();
    for (CSVFormat format : formatsOf(first)) {
      try {
        readings.add(parse(text, format));
      } catch (IOException e) {
        faults.add(e);
      }
    }
    if (readings.size() > 1) {
      throw new IOException(
          "either commas or semicolons could part the cells; put the cells in quotes");
    } else if (readings.isEmpty()) {
      throw faults.get(0);
    }
    return readings.get(0);
  }

  private static List<Row> parse(String text, CSVFormat format) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        List<String> cells = withoutEmptyEnd(row.toList());
        boolean blank = cells.stream().allMatch(String::isBlank);
        if (!blank && !(rows.isEmpty() && isHeading(cells))) {
          rows.add(rowOf(cells, parser.getCurrentLineNumber()));
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(
          "a quote is out of place: " + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
    return rows;
  }

  private static List<CSVFormat> formatsOf(String firstLine) {
    String unquoted = firstLine.replaceAll("\"[^\"]*\"", "");
    CSVFormat.Builder format = CSVFormat.RFC4180.builder();
    if (unquoted.indexOf('\t') >= 0 || unquoted.matches("[^,;]*")) {
      boolean quoted = firstLine.matches("\".*\"\t\".*\"\t*");
      return List.of((quoted ? format : format.setQuote(null)).setDelimiter('\t').get());
    }
    return Stream.of(",", ";")
        .filter(unquoted::contains)
        .map(delimiter -> format.setDelimiter(delimiter).get())
        .toList();
  }

  /** A spreadsheet writes the empty columns that were once in use. */
  private static List<String> withoutEmptyEnd(List<String> cells) {
    int size = cells.size();
    while (size > 2 && cells.get(size - 1).isEmpty()) {
      size--;
    }
    return cells.subList(0, size);
  }

  private static boolean isHeading(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.strip().toLowerCase(Locale.ROOT))
        .toList()
        .equals(List.of("pattern", "replacement"));
  }

  private static Row rowOf(List<String> cells, long line) throws IOException {
    if (cells.size() != 2) {
      throw new IOException(
          "line %d has %s, not a pattern and a replacement with a tab or a comma between them"
              .formatted(line, cells.size() == 1 ? "one cell" : cells.size() + " cells"));
    } else if (cells.get(0).isEmpty()) {
      throw new IOException("line " + line + " has a replacement but no pattern");
    } else if (cells.get(0).indexOf('\n') >= 0) {
      throw new IOException("line " + line + ": a pattern cannot hold a line end");
    }
    return new Row(cells.get(0).getBytes(ISO_8859_1), cells.get(1).getBytes(ISO_8859_1), line);
  }
}
