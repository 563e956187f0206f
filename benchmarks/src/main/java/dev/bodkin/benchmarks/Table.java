package dev.bodkin.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Prints a Markdown table a row at a time. */
final class Table {
  private Table() {}

  static void printHeader(List<String> titles) {
    System.out.println();
    printRow(titles);
    printRow(Collections.nCopies(titles.size(), "---"));
  }

  static void printRow(String label, List<Double> values) {
    List<String> cells = new ArrayList<>(List.of(label));
    values.forEach(value -> cells.add(format(value)));
    printRow(cells);
  }

  static void printRow(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Three digits: the third is already noise. */
  static String format(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(value < 1 ? 2 : 3)).toPlainString()
        : "-";
  }
}
