package dev.bodkin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** The contract by brute force, on code points. It shares no code with the searchers. */
final class Oracle {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{Nd}_]");

  private Oracle() {}

  static List<Match> matches(SearchCase query, String text) {
    int[] points = text.codePoints().toArray();
    int[] offsets = new int[points.length + 1];
    for (int i = 0; i < points.length; i++) {
      offsets[i + 1] = offsets[i] + Character.charCount(points[i]);
    }
    List<Integer> folded = fold(query, text);
    List<List<Integer>> seen = new ArrayList<>();
    List<Match> all = new ArrayList<>();
    for (int id = 0; id < query.patterns().size(); id++) {
      List<Integer> pattern = fold(query, query.patterns().get(id));
      for (int at = 0; at + pattern.size() <= points.length && !seen.contains(pattern); at++) {
        int end = at + pattern.size();
        if (folded.subList(at, end).equals(pattern)
            && !(query.wholeWords() && (isWord(points, at - 1) || isWord(points, end)))) {
          all.add(new Match(id, offsets[at], offsets[end]));
        }
      }
      seen.add(pattern);
    }
    return select(all, query.kind());
  }

  private static List<Match> select(List<Match> all, MatchKind kind) {
    all.sort(
        Comparator.comparingLong(Match::start)
            .thenComparingLong(
                match ->
                    switch (kind) {
                      case ALL -> match.end();
                      case LEFTMOST_LONGEST -> -match.end();
                      case LEFTMOST_FIRST -> match.pattern();
                    }));
    List<Match> kept = new ArrayList<>();
    for (Match match : all) {
      if (kind == MatchKind.ALL
          || kept.isEmpty()
          || match.start() >= kept.get(kept.size() - 1).end()) {
        kept.add(match);
      }
    }
    return kept;
  }

  /** Replaces each match with its pattern's id in angle brackets. */
  static String replaced(SearchCase query, String text) {
    StringBuilder result = new StringBuilder(text);
    List<Match> matches = matches(query.forReplacing(), text);
    for (int i = matches.size() - 1; i >= 0; i--) {
      result.replace(
          (int) matches.get(i).start(), (int) matches.get(i).end(), label(matches.get(i)));
    }
    return result.toString();
  }

  static String label(Match match) {
    return "<" + match.pattern() + ">";
  }

  private static List<Integer> fold(SearchCase query, String text) {
    return text.codePoints()
        .map(
            c ->
                query.ignoreCase() && c != 0x130 && c != 0x131
                    ? Character.toLowerCase(Character.toUpperCase(c))
                    : c)
        .boxed()
        .toList();
  }

  private static boolean isWord(int[] points, int index) {
    return index >= 0
        && index < points.length
        && WORD.matcher(Character.toString(points[index])).matches();
  }
}
