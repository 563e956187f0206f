package dev.bodkin;

import dev.bodkin.plan.CompiledSearcher;
import dev.bodkin.scan.StreamSearch;
import java.nio.CharBuffer;
import java.util.Objects;

/**
 * A search of chars that the caller pushes as they arrive. It behaves as a {@link ByteFeed} does,
 * and a chunk may end in the middle of a surrogate pair.
 *
 * @see TextSearcher#feed
 */
public final class TextFeed {
  private final Feed<char[]> feed;

  TextFeed(CompiledSearcher compiled, MatchHandler handler) {
    feed =
        new Feed<>(
            StreamSearch.ofChars(compiled, compiled.options().kind(), (b, at, n) -> -1), handler);
  }

  /** Pushes all of a text. */
  public void push(CharSequence chunk) {
    pushRest(CharBuffer.wrap(chunk));
  }

  /** Pushes {@code chunk[from, to)}. */
  public void push(char[] chunk, int from, int to) {
    Objects.checkFromToIndex(from, to, chunk.length);
    pushRest(CharBuffer.wrap(chunk, from, to - from));
  }

  /**
   * Ends the input and reports the remaining matches. Any later call is an {@link
   * IllegalStateException}.
   */
  public void finish() {
    feed.finish();
  }

  private void pushRest(CharBuffer rest) {
    feed.push(
        (buffer, offset, room) -> {
          int count = Math.min(room, rest.remaining());
          rest.get(buffer, offset, count);
          return count;
        },
        rest.remaining());
  }
}
