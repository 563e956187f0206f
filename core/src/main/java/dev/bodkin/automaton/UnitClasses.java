package dev.bodkin.automaton;

import dev.bodkin.pattern.PatternSet;

/** Numbers the units that the patterns use from 1. All others share class 0, and one column. */
final class UnitClasses {
  private final int[] classes;
  private final int count;

  UnitClasses(PatternSet patterns) {
    classes = new int[patterns.isWide() ? Character.MAX_VALUE + 1 : 256 + 1];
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
}
