package dev.bodkin;

import dev.bodkin.scan.StreamSearch;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/**
 * What callers push, as sources. Each gives all that it is asked for, and is never asked for more.
 */
final class Chunks {
  private Chunks() {}

  static StreamSearch.Source<byte[]> of(ByteBuffer rest) {
    return (buffer, offset, count) -> {
      rest.get(buffer, offset, count);
      return count;
    };
  }

  static StreamSearch.Source<char[]> of(CharBuffer rest) {
    return (buffer, offset, count) -> {
      rest.get(buffer, offset, count);
      return count;
    };
  }

  /** A buffer around a string would copy it a char at a time. */
  static StreamSearch.Source<char[]> of(String text, int from) {
    int[] next = {from};
    return (buffer, offset, count) -> {
      text.getChars(next[0], next[0] + count, buffer, offset);
      next[0] += count;
      return count;
    };
  }

  /** Returns the source of a search that is only pushed to. */
  static <A> StreamSearch.Source<A> none() {
    return (buffer, offset, count) -> -1;
  }
}
