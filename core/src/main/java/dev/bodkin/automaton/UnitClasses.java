package dev.bodkin.automaton;

import dev.bodkin.pattern.PatternSet;

/** Numbers the units that the patterns use from 1. All others share class 0, and one column. */
final class UnitClasses {
  private final int[] classes;
  private final int count;

  UnitClasses(PatternSet patterns) {
    classes = new int[cellsFor(patterns)];
    int used = 0;
    for (int rank = 0; rank < patterns.size(); rank++) {
      for (int i = 0; i < patterns.length(rank); i++) {
        char unit = patterns.unit(rank, i);
        if (classes[unit] == 0) {
          classes[unit] = ++used;
        }
      }
    }
    count = used + 1;
  }

  int of(char unit) {
    return classes[Math.min(unit, classes.length - 1)];
  }

  int count() {
    return count;
  }

  long bytes() {
    return (long) Integer.BYTES * classes.length;
  }

  /** The last cell stands for all units past the patterns' own. */
  static int cellsFor(PatternSet patterns) {
    int highest = 0xFF;
    for (char unit : patterns.wideUnits()) {
      highest = Math.max(highest, unit);
    }
    return highest + 2;
  }
}
