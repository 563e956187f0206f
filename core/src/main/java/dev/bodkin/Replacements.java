package dev.bodkin;

import java.util.function.Function;

/** Calls the caller's replacement function. */
final class Replacements {
  private Replacements() {}

  /** Refuses a null, which an appendable would otherwise write as the word. */
  static <T> T apply(Function<? super Match, ? extends T> replacement, Match match) {
    T result = replacement.apply(match);
    if (result == null) {
      throw new NullPointerException("the replacement for " + match + " is null");
    }
    return result;
  }
}
