package dev.bodkin.cli.command;

import java.util.Collection;
import java.util.Comparator;

/** Guesses which word a mistyped one was meant to be. */
public final class Suggestion {
  private Suggestion() {}

  /** Returns the end of an error line: the likely word, or else where to look. */
  public static String among(Collection<String> known, String typed, String helpCommand) {
    String bare = typed.replaceFirst("^-+", "");
    Comparator<String> nearest = Comparator.comparingInt(word -> distance(bare, word));
    return known.stream()
        .filter(
            word ->
                bare.length() > 2 && distance(bare, word) <= Math.max(1, (bare.length() + 1) / 3))
        .min(nearest.thenComparing(Comparator.naturalOrder()))
        .map(word -> "; did you mean '" + word + "'?")
        .orElse("; see '" + helpCommand + "'");
  }

  /** Counts edits, a swap of neighbours as one. A word cut short is one edit from the whole. */
  private static int distance(String typed, String known) {
    String word = known.replaceFirst("^-+", "");
    int[][] edits = new int[typed.length() + 1][word.length() + 1];
    for (int i = 0; i <= typed.length(); i++) {
      for (int j = 0; j <= word.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = typed.charAt(i - 1) == word.charAt(j - 1) ? 0 : 1;
        edits[i][j] =
            Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && typed.charAt(i - 1) == word.charAt(j - 2)
            && typed.charAt(i - 2) == word.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    int distance = edits[typed.length()][word.length()];
    return word.startsWith(typed) ? Math.min(1, distance) : distance;
  }
}
