package dev.bodkin.cli.locate;

import dev.bodkin.cli.command.Failure;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A file of patterns: FASTA, a pattern on each line, or a name and a pattern on each line. */
final class MotifFile {
  /** What the second column is called in a row of headings. Each has a letter that no base has. */
  private static final List<String> HEADINGS =
      List.of(
          "pattern",
          "patterns",
          "sequence",
          "sequences",
          "seq",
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
      line = line.replace('\u00a0', ' ').replace("\ufeff", "").replace("\u001a", "").strip();
      lines.add(line.startsWith("#") || line.startsWith(";") ? "" : line);
    }
  }

  /** Returns the patterns on some lines, or throws a {@link Failure} that names the file. */
  static List<Motif> parse(String file, List<byte[]> lines) {
    return new MotifFile(file, lines).parse();
  }

  private List<Motif> parse() {
    int first = 0;
    while (first < lines.size() && lines.get(first).isEmpty()) {
      first++;
    }
    if (first < lines.size() && lines.get(first).startsWith(">")) {
      parseFasta(first);
    } else {
      for (int i = first; i < lines.size(); i++) {
        parseRow(i);
      }
    }
    if (motifs.isEmpty()) {
      throw new Failure(file + ": it has no patterns");
    }
    return motifs;
  }

  private void parseFasta(int first) {
    int at = first;
    while (at < lines.size()) {
      int header = at++;
      StringBuilder letters = new StringBuilder();
      while (at < lines.size() && !lines.get(at).startsWith(">")) {
        letters.append(lines.get(at++));
      }
      add(lines.get(header).substring(1).strip(), letters.toString(), header);
    }
  }

  private void parseRow(int index) {
    List<String> cells = cells(lines.get(index));
    if (cells.size() > 2) {
      throw new Failure(
          origin(index)
              + ": "
              + cells.size()
              + " columns; expected a pattern, or a name and a pattern");
    } else if (!cells.isEmpty() && !(motifs.isEmpty() && isHeading(cells))) {
      add(cells.size() == 2 ? cells.get(0) : "", cells.get(cells.size() - 1), index);
    }
  }

  /** A peptide may spell a heading, so one in capitals counts only beside NAME or ID. */
  private static boolean isHeading(List<String> cells) {
    String last = cells.get(cells.size() - 1);
    return HEADINGS.contains(last.toLowerCase(Locale.ROOT))
        && (!last.equals(last.toUpperCase(Locale.ROOT))
            || cells.get(0).equals("NAME")
            || cells.get(0).equals("ID"));
  }

  /** Returns the cells that are not empty, without a spreadsheet's quotes. */
  private static List<String> cells(String line) {
    char separator = separator(line);
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        String text = cell.toString().strip();
        if (!text.isEmpty()) {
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
