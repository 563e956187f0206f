package dev.bodkin.explain;

import java.util.ArrayList;
import java.util.List;

/** Lines cells up in columns, by the width that a terminal gives them. */
final class Grid {
  private final int gap;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();

  Grid(int gap) {
    this.gap = gap;
  }

  void row(String label, List<String> cells) {
    List<String> row = new ArrayList<>(List.of(label));
    row.addAll(cells);
    rows.add(row);
    for (int column = 0; column < row.size(); column++) {
      if (column == widths.size()) {
        widths.add(0);
      }
      widths.set(column, Math.max(widths.get(column), Glyphs.width(row.get(column))));
    }
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        line.append(Glyphs.pad(row.get(column), widths.get(column) + gap));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
