package dev.bodkin;

import dev.bodkin.scan.MemorySearch;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.Function;

/** Replaces matches in memory. Those that overlap are replaced together, as the first of them. */
final class Replacements {
  private Replacements() {}

  static String in(
      CharSequence text,
      MemorySearch search,
      Function<? super Match, ? extends CharSequence> replacement) {
    Objects.requireNonNull(replacement, "replacement");
    StringBuilder result = new StringBuilder();
    int[] copied = {0};
    search.forEach(
        (pattern, start, end) -> {
          if (start >= copied[0]) {
            result.append(text, copied[0], (int) start);
            result.append(apply(replacement, new Match(pattern, start, end)));
          }
          copied[0] = Math.max(copied[0], (int) end);
        });
    return copied[0] == 0
        ? text.toString()
        : result.append(text, copied[0], text.length()).toString();
  }

  static byte[] in(
      ByteBuffer bytes, MemorySearch search, Function<? super Match, byte[]> replacement) {
    Objects.requireNonNull(replacement, "replacement");
    ByteArrayOutputStream result = new ByteArrayOutputStream(bytes.remaining());
    ByteBuffer rest = bytes.duplicate();
    search.forEach(
        (pattern, start, end) -> {
          if (start >= rest.position()) {
            copyUpTo((int) start, rest, result);
            result.writeBytes(apply(replacement, new Match(pattern, start, end)));
          }
          rest.position(Math.max(rest.position(), (int) end));
        });
    copyUpTo(rest.limit(), rest, result);
    return result.toByteArray();
  }

  private static void copyUpTo(int end, ByteBuffer source, ByteArrayOutputStream target) {
    byte[] piece = new byte[end - source.position()];
    source.get(piece);
    target.writeBytes(piece);
  }

  /** Calls the caller's function. An appendable would write a null as the word. */
  static <T> T apply(Function<? super Match, ? extends T> replacement, Match match) {
    T result = replacement.apply(match);
    if (result == null) {
      throw new NullPointerException("the replacement for " + match + " is null");
    }
    return result;
  }
}
