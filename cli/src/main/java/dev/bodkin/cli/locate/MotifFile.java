package dev.bodkin.cli.locate;

import dev.bodkin.cli.command.Failure;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A file of patterns: FASTA, a pattern or a name and a pattern on each line, or a table with
 * headings.
 */
final class MotifFile {
  /** What a column of patterns is called, the surest first. Each has a letter that no base has. */
  private static final List<String> HEADINGS =
      List.of(
          "sequence",
          "sequences",
          "seq",
          "pattern",
          "patterns",
          "motif",
          "motifs",
          "primer",
          "primers",
          "oligo");

  private final String file;
  private final List<String> lines = new ArrayList<>();
  private final List<Motif> motifs = new ArrayList<>();

  private MotifFile(String file, List<byte[]> raw) {
    this.file = file;
    for (byte[] bytes : raw) {
      String line = new String(bytes, StandardCharsets.UTF_8);
      line = line.replace('\u00a0', ' ').replace("\ufeff", "").replace("\u001a", "");
      String text = line.strip();
      boolean comment =
          text.startsWith("#") || text.startsWith("; "); // ";ACGT" is a row with no name
      lines.add(comment ? "" : line);
    }
  }

  /** Returns the patterns on some lines, or throws a {@link Failure} that names the file. */
  static List<Motif> parse(String file, List<byte[]> lines) {
    return new MotifFile(file, lines).parse();
  }

  private List<Motif> parse() {
    int first = 0;
    while (first < lines.size()
        && (lines.get(first).isBlank() || lines.get(first).startsWith("sep="))) {
      first++;
    }
    if (first < lines.size() && isHeader(first)) {
      parseFasta(first);
    } else if (first < lines.size() && !parseWithHeadings(first)) {
      for (int i = first; i < lines.size(); i++) {
        parseRow(i);
      }
    }
    if (motifs.isEmpty()) {
      throw new Failure(file + ": it has no patterns");
    }
    return motifs;
  }

  private boolean isHeader(int index) {
    return lines.get(index).stripLeading().startsWith(">");
  }

  private void parseFasta(int first) {
    int at = first;
    while (at < lines.size()) {
      int header = at++;
      StringBuilder letters = new StringBuilder();
      while (at < lines.size() && !isHeader(at)) {
        letters.append(lines.get(at++).strip());
      }
      add(lines.get(header).strip().substring(1).strip(), letters.toString(), header);
    }
  }

  /** Reads a table of any columns by its headings. Returns false if the line has none. */
  private boolean parseWithHeadings(int first) {
    char separator = separator(lines.get(first));
    List<String> headings = cells(lines.get(first), separator);
    int patternColumn = patternColumn(headings);
    if (patternColumn < 0) {
      return false;
    }
    int nameColumn = patternColumn == 0 ? 1 : 0;
    for (int column = 0; column < headings.size(); column++) {
      if (isNameHeading(headings.get(column))) {
        nameColumn = column;
        break;
      }
    }
    for (int i = first + 1; i < lines.size(); i++) {
      List<String> cells = cells(lines.get(i), separator);
      if (!String.join("", cells).isEmpty()) {
        add(cell(cells, nameColumn), cell(cells, patternColumn), i);
      }
    }
    return true;
  }

  /**
   * Returns the column that is headed as patterns, or -1. A row such as "primer ACGT" or "p1 SEQ"
   * is data: a heading comes first, or is in capitals, only beside "name" or "id".
   */
  private static int patternColumn(List<String> cells) {
    boolean capitals = cells.contains("NAME") || cells.contains("ID");
    for (String heading : HEADINGS) {
      for (int column = 0; column < cells.size(); column++) {
        String cell = cells.get(column);
        if (cell.equalsIgnoreCase(heading)
            && (capitals || !cell.equals(heading.toUpperCase(Locale.ROOT)))
            && (column > 0 || cells.size() == 1 || isNameHeading(cells.get(1)))) {
          return column;
        }
      }
    }
    return -1;
  }

  private static boolean isNameHeading(String cell) {
    return cell.equalsIgnoreCase("id") || cell.toLowerCase(Locale.ROOT).endsWith("name");
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  private void parseRow(int index) {
    List<String> cells = cells(lines.get(index), separator(lines.get(index).strip()));
    cells.removeAll(List.of(""));
    if (cells.size() > 2) {
      throw new Failure(
          origin(index)
              + ": "
              + cells.size()
              + " columns; give a name and a pattern, or head the columns 'name' and 'sequence'");
    } else if (!cells.isEmpty()) {
      add(cells.size() == 2 ? cells.get(0) : "", cells.get(cells.size() - 1), index);
    }
  }

  /** Returns the cells without a spreadsheet's quotes. A run of spaces is one separator. */
  private static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        String text = cell.toString().strip();
        if (separator != ' ' || !text.isEmpty()) {
          cells.add(text);
        }
        cell.setLength(0);
      } else if (line.charAt(i) != '"') {
        cell.append(line.charAt(i));
      } else if (quoted && line.startsWith("\"\"", i)) {
        cell.append(line.charAt(i++));
      } else {
        quoted = !quoted;
      }
    }
    return cells;
  }

  /** A pattern has no comma or semicolon, so the last one on a line is not part of a name. */
  private static char separator(String line) {
    int last = Math.max(line.lastIndexOf(','), line.lastIndexOf(';'));
    if (line.indexOf('\t') >= 0) {
      return '\t';
    }
    return last >= 0 ? line.charAt(last) : ' ';
  }

  private void add(String name, String spaced, int index) {
    String letters = spaced.replace(" ", "").replace("\t", "");
    // A tab would shift the columns of the output.
    motifs.add(
        new Motif(name.isEmpty() ? letters : name.replace('\t', ' '), letters, origin(index)));
  }

  private String origin(int index) {
    return file + ": line " + (index + 1);
  }
}
