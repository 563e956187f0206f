package dev.bodkin;

import java.util.List;

/** Patterns and the options that change what matches. */
record Query(List<String> patterns, MatchKind kind, boolean ignoreCase, boolean wholeWords) {
  static Query of(String... patterns) {
    return new Query(List.of(patterns), MatchKind.ALL, false, false);
  }

  Query withKind(MatchKind other) {
    return new Query(patterns, other, ignoreCase, wholeWords);
  }

  Query forReplacing() {
    return kind == MatchKind.ALL ? withKind(MatchKind.LEFTMOST_LONGEST) : this;
  }
}
