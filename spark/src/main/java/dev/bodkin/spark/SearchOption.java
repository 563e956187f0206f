package dev.bodkin.spark;

import dev.bodkin.ByteSearcher;
import dev.bodkin.MatchKind;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How patterns match. In SQL, options are these names in any case, in one string with commas
 * between them: {@code 'ignore_case, whole_words'}. At most one may be a match kind.
 */
public enum SearchOption {
  /** Ignores case by Unicode simple folding, with no locale. */
  IGNORE_CASE,

  /** Ignores the case of A to Z only, for binary data. */
  IGNORE_ASCII_CASE,

  /** Matches only where neither neighbour is a letter, a mark, a digit or {@code _}. */
  WHOLE_WORDS,

  /** The default match kind: every occurrence, overlapping ones too. */
  ALL,

  /** A match kind without overlaps: of the occurrences that start first, the longest. */
  LEFTMOST_LONGEST,

  /** A match kind without overlaps: of the occurrences that start first, the one listed first. */
  LEFTMOST_FIRST;

  /** Reads the SQL form, or throws an {@link IllegalArgumentException} that says what is wrong. */
  static Set<SearchOption> parse(String text) {
    Set<SearchOption> options = EnumSet.noneOf(SearchOption.class);
    for (String word : text.split("[,\\s]+", -1)) {
      if (!word.isEmpty()) {
        options.add(named(word));
      }
    }
    Set<SearchOption> kinds = EnumSet.of(ALL, LEFTMOST_LONGEST, LEFTMOST_FIRST);
    kinds.retainAll(options);
    if (kinds.size() > 1) {
      throw new IllegalArgumentException("choose one match kind, not " + format(kinds));
    }
    options.remove(ALL);
    return options;
  }

  /** Writes the SQL form. */
  static String format(Collection<SearchOption> options) {
    return options.stream()
        .map(option -> option.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  ByteSearcher.Builder applyTo(ByteSearcher.Builder builder) {
    return switch (this) {
      case IGNORE_CASE -> builder.ignoreCase();
      case IGNORE_ASCII_CASE -> builder.ignoreAsciiCase();
      case WHOLE_WORDS -> builder.wholeWords();
      case ALL -> builder.matchKind(MatchKind.ALL);
      case LEFTMOST_LONGEST -> builder.matchKind(MatchKind.LEFTMOST_LONGEST);
      case LEFTMOST_FIRST -> builder.matchKind(MatchKind.LEFTMOST_FIRST);
    };
  }

  private static SearchOption named(String word) {
    return Arrays.stream(values())
        .filter(option -> option.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown option '" + word + "'; the options are " + format(List.of(values()))));
  }
}
