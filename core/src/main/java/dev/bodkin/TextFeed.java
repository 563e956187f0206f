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
            StreamSearch.ofChars(compiled, compiled.options().kind(), Chunks.none()), handler);
  }

  /** Pushes all of a text. */
  public void push(CharSequence chunk) {
    feed.push(
        chunk instanceof String text ? Chunks.of(text, 0) : Chunks.of(CharBuffer.wrap(chunk)),
        chunk.length());
  }

  /** Pushes {@code chunk[from, to)}. */
  public void push(char[] chunk, int from, int to) {
    Objects.checkFromToIndex(from, to, chunk.length);
    feed.push(Chunks.of(CharBuffer.wrap(chunk, from, to - from)), to - from);
  }

  /**
   * Ends the input and reports the remaining matches. Any later call is an {@link
   * IllegalStateException}.
   */
  public void finish() {
    feed.finish();
  }

  /** See {@link ByteFeed#settled}. */
  public long settled() {
    return feed.settled();
  }
}
