package dev.bodkin.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Draws the README's chart, as SVG, from the manual's table of the {@code jobs} suite. */
public final class Chart {
  private static final String HEADER = "| Job | Hyperscan, GB/s |";
  private static final int PLAIN_COLUMN = 4;
  private static final int VECTOR_COLUMN = 5;

  private static final int LEFT = 330;
  private static final int DOUBLING = 74;
  private static final double LOWEST = 0.1;
  private static final int TOP = 66;
  private static final int ROW = 20;
  private static final int WIDTH = LEFT + 7 * DOUBLING + 20;
  private static final String AHEAD = "#0b6bcb";
  private static final String BEHIND = "#9aa4b0";
  private static final String VECTORS = "#d9730d";

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  /** Takes a Markdown file that holds the table, and the file to write. */
  public static void main(String[] arguments) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Path.of(arguments[0])).stream()
            .dropWhile(line -> !line.startsWith(HEADER))
            .skip(2)
            .takeWhile(line -> line.startsWith("|") && !line.startsWith("| **"))
            .map(line -> line.split(" ?\\| ?", -1))
            .sorted(Comparator.comparingDouble(row -> -Double.parseDouble(row[PLAIN_COLUMN])))
            .toList();
    Files.writeString(Path.of(arguments[1]), new Chart().draw(rows));
  }

  private String draw(List<String[]> rows) {
    int bottom = TOP + rows.size() * ROW;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d' font-family='sans-serif' font-size='12'>",
        WIDTH, bottom + 30);
    add("<rect width='100%%' height='100%%' fill='#fff'/>");
    add(
        "<text x='16' y='24' font-size='15' font-weight='bold'>Bodkin's speed over Hyperscan's, on one core (log scale)</text>");
    add(
        "<rect x='%d' y='38' width='12' height='12' fill='%s'/><text x='%d' y='49'>plain JVM</text>",
        LEFT, AHEAD, LEFT + 18);
    add(
        "<circle cx='%d' cy='44' r='4' fill='%s'/><text x='%d' y='49'>with the vector module</text>",
        LEFT + 110, VECTORS, LEFT + 120);
    for (String tick : List.of("0.125", "0.25", "0.5", "1", "2", "4", "8")) {
      String colour = tick.equals("1") ? "#555" : "#dde1e6";
      add("<path d='M%.0f %d V%d' stroke='%s'/>", x(tick), TOP - 4, bottom, colour);
      add(
          "<text x='%.0f' y='%d' text-anchor='middle' fill='#555'>%sx</text>",
          x(tick), bottom + 18, tick);
    }
    for (int i = 0; i < rows.size(); i++) {
      drawRow(TOP + i * ROW, rows.get(i));
    }
    add("</svg>");
    return svg.toString();
  }

  private void drawRow(int y, String[] row) {
    double level = x("1");
    double end = x(row[PLAIN_COLUMN]);
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 4, y + 12, row[1]);
    add(
        "<rect x='%.0f' y='%d' width='%.0f' height='14' fill='%s'/>",
        Math.min(level, end),
        y + 1,
        Math.max(1, Math.abs(end - level)),
        end < level ? BEHIND : AHEAD);
    add(
        "<circle cx='%.0f' cy='%d' r='4' fill='%s' stroke='#fff'/>",
        x(row[VECTOR_COLUMN]), y + 8, VECTORS);
  }

  private static double x(String ratio) {
    return LEFT + DOUBLING * Math.log(Double.parseDouble(ratio) / LOWEST) / Math.log(2);
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
