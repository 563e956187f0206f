package dev.bodkin;

import dev.bodkin.plan.CompiledSearcher;
import dev.bodkin.scan.StreamSearch;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * A search of bytes that the caller pushes as they arrive. It gives the matches of the whole input,
 * however that is cut, with offsets counted from the first byte pushed.
 *
 * <p>A match reaches the handler during the push that makes it certain: once the input extends past
 * its start by about the longest pattern's length. The last ones come in {@link #finish}. Chunks
 * are copied, and memory does not grow with the input. A feed is for one thread at a time.
 *
 * @see ByteSearcher#feed
 */
public final class ByteFeed {
  private final Feed<byte[]> feed;

  ByteFeed(CompiledSearcher compiled, MatchHandler handler) {
    feed =
        new Feed<>(
            StreamSearch.ofBytes(compiled, compiled.options().kind(), (b, at, n) -> -1), handler);
  }

  /** Pushes all of an array. */
  public void push(byte[] chunk) {
    push(ByteBuffer.wrap(chunk));
  }

  /** Pushes {@code chunk[from, to)}. */
  public void push(byte[] chunk, int from, int to) {
    Objects.checkFromToIndex(from, to, chunk.length);
    push(ByteBuffer.wrap(chunk, from, to - from));
  }

  /** Pushes a buffer from its position to its limit, and changes neither. */
  public void push(ByteBuffer chunk) {
    ByteBuffer rest = chunk.duplicate();
    feed.push(
        (buffer, offset, room) -> {
          int count = Math.min(room, rest.remaining());
          rest.get(buffer, offset, count);
          return count;
        },
        rest.remaining());
  }

  /**
   * Ends the input and reports the remaining matches. Any later call is an {@link
   * IllegalStateException}.
   */
  public void finish() {
    feed.finish();
  }
}
