package dev.bodkin.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** A table of the manual: its rows, its contestants, and the figures that compare them. */
record Suite(
    String name, Unit unit, List<Row> rows, List<Contestant> contestants, List<Figure> figures) {
  Suite(String name, List<Row> rows, List<Contestant> contestants, List<Figure> figures) {
    this(name, Unit.GIGABYTES_A_SECOND, rows, contestants, figures);
  }

  enum Unit {
    GIGABYTES_A_SECOND,
    NANOSECONDS_A_LINE
  }

  /** A job, made when it is first needed. Rows of one group are summed up together. */
  record Row(String group, String label, Supplier<Job> job) {}

  /** A column that is worked out from the contestants' cells. */
  record Figure(String title, ToDoubleFunction<ToDoubleFunction<Contestant>> formula) {
    /** The cell of one contestant over the highest of some others. */
    static Figure ratio(String title, Contestant ours, List<Contestant> others) {
      return new Figure(title, cell -> cell.applyAsDouble(ours) / highest(others, cell));
    }

    static Figure ratio(String title, Contestant ours, Contestant other) {
      return ratio(title, ours, List.of(other));
    }

    static double highest(List<Contestant> contestants, ToDoubleFunction<Contestant> cell) {
      return contestants.stream()
          .mapToDouble(cell)
          .filter(Double::isFinite)
          .max()
          .orElse(Double.NaN);
    }
  }
}
