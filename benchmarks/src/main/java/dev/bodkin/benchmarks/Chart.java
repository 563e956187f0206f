package dev.bodkin.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Draws the README's chart, as SVG, from the English rows of the {@code native} suite's table. */
public final class Chart {
  private static final int LEFT = 130;
  private static final int DECADE = 190;
  private static final int TOP = 64;
  private static final int ROW = 44;
  private static final int WIDTH = LEFT + 3 * DECADE;
  private static final double LOWEST = 0.05;
  private static final String OURS = "#0b6bcb";
  private static final String THEIRS = "#9aa4b0";

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  /** Takes a Markdown file that holds the table, and the file to write. */
  public static void main(String[] arguments) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Path.of(arguments[0])).stream()
            .dropWhile(line -> !line.startsWith("| Work | Memory | Hyperscan |"))
            .skip(2)
            .takeWhile(line -> line.startsWith("| English, "))
            .map(line -> line.split(" ?\\| ?", -1))
            .toList();
    Files.writeString(Path.of(arguments[1]), new Chart().draw(rows));
  }

  private String draw(List<String[]> rows) {
    int bottom = TOP + rows.size() * ROW;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d' font-family='sans-serif' font-size='13'>",
        WIDTH + 20, bottom + 30);
    add("<rect width='100%%' height='100%%' fill='#fff'/>");
    add(
        "<text x='16' y='24' font-size='15' font-weight='bold'>Words in English text: GB/s on one core (log scale)</text>");
    add(
        "<rect x='%d' y='38' width='12' height='12' fill='%s'/><text x='%d' y='49'>Bodkin</text>",
        LEFT, OURS, LEFT + 18);
    add(
        "<rect x='%d' y='38' width='12' height='12' fill='%s'/><text x='%d' y='49'>Hyperscan</text>",
        LEFT + 90, THEIRS, LEFT + 108);
    for (String tick : List.of("0.1", "1", "10")) {
      double x = LEFT + length(tick);
      add("<path d='M%.0f %d V%d' stroke='#dde1e6'/>", x, TOP - 4, bottom);
      add("<text x='%.0f' y='%d' text-anchor='middle' fill='#555'>%s</text>", x, bottom + 18, tick);
    }
    for (int i = 0; i < rows.size(); i++) {
      String count = rows.get(i)[1].substring("English, ".length());
      int y = TOP + i * ROW;
      add(
          "<text x='%d' y='%d' text-anchor='end'>%s word%s</text>",
          LEFT - 10, y + 21, count, count.equals("1") ? "" : "s");
      bar(y, rows.get(i)[4], OURS);
      bar(y + 17, rows.get(i)[3], THEIRS);
    }
    add("</svg>");
    return svg.toString();
  }

  private void bar(int y, String speed, String colour) {
    add("<rect x='%d' y='%d' width='%.0f' height='15' fill='%s'/>", LEFT, y, length(speed), colour);
    add("<text x='%.0f' y='%d'>%s</text>", LEFT + length(speed) + 6, y + 12, speed);
  }

  private static double length(String speed) {
    return DECADE * Math.log10(Double.parseDouble(speed) / LOWEST);
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
