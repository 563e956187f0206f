package dev.bodkin;

import dev.bodkin.plan.CompiledSearcher;
import dev.bodkin.scan.StreamSearch;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * A search of bytes that the caller pushes as they arrive. It gives the matches of the whole input,
 * however that is cut, with offsets counted from the first byte pushed.
 *
 * <p>A match reaches the handler during the push that makes it certain. Only a tail of the input
 * that could still begin or extend a match waits, for the next push or for {@link #finish}. Chunks
 * are copied, and memory does not grow with the input. A feed is for one thread at a time.
 *
 * @see ByteSearcher#feed
 */
public final class ByteFeed {
  private final Feed<byte[]> feed;

  ByteFeed(CompiledSearcher compiled, MatchHandler handler) {
    feed =
        new Feed<>(
            StreamSearch.ofBytes(compiled, compiled.options().kind(), Chunks.none()), handler);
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
    feed.push(Chunks.of(chunk.duplicate()), chunk.remaining());
  }

  /**
   * Returns the offset at which the waiting tail begins: no match that is still to come starts
   * before it. Ask between pushes.
   */
  public long settled() {
    return feed.settled();
  }

  /**
   * Ends the input and reports the remaining matches. Any later call is an {@link
   * IllegalStateException}.
   */
  public void finish() {
    feed.finish();
  }
}
