package dev.bodkin;

import java.util.List;

/** Patterns and the options that change what matches. */
record SearchCase(List<String> patterns, MatchKind kind, boolean ignoreCase, boolean wholeWords) {
  static SearchCase of(String... patterns) {
    return new SearchCase(List.of(patterns), MatchKind.ALL, false, false);
  }

  SearchCase withKind(MatchKind other) {
    return new SearchCase(patterns, other, ignoreCase, wholeWords);
  }

  SearchCase forReplacing() {
    return kind == MatchKind.ALL ? withKind(MatchKind.LEFTMOST_LONGEST) : this;
  }
}
