package dev.bodkin.scan;

import dev.bodkin.MatchKind;
import dev.bodkin.plan.CompiledSearcher;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A search of input that is all in memory.
 *
 * <p>Searches are recycled with their buffers, so that one of a short text allocates nothing. The
 * pool has a few slots a processor rather than one a thread: it suits virtual threads, pins no
 * class loader, and a handler that starts another search simply finds its slot empty.
 */
public final class MemorySearch extends Search<RuntimeException> {
  private static final int SLOTS =
      Integer.highestOneBit(Math.min(64, Runtime.getRuntime().availableProcessors()) * 4);

  /** Keeps the slots on separate cache lines. */
  private static final int SPACING = 32;

  /** A longer pattern makes buffers too large to keep. */
  private static final int MAX_POOLED_LOOKAHEAD = 1 << 10;

  private static final AtomicReferenceArray<MemorySearch> POOL =
      new AtomicReferenceArray<>(SLOTS * SPACING);

  private MemorySearch() {}

  /** Begins a search of {@code text[from, to)}. */
  public static MemorySearch of(
      CompiledSearcher compiled, MatchKind kind, CharSequence text, int from, int to) {
    Objects.checkFromToIndex(from, to, text.length());
    MemorySearch search = acquire();
    search.scan.text.wrap(text, from, to);
    search.scan.begin(compiled, kind, search.scan.text);
    return search;
  }

  /** Begins a search of {@code text[from, to)}. */
  public static MemorySearch of(
      CompiledSearcher compiled, MatchKind kind, char[] text, int from, int to) {
    Objects.checkFromToIndex(from, to, text.length);
    MemorySearch search = acquire();
    search.scan.text.wrap(text, from, to);
    search.scan.begin(compiled, kind, search.scan.text);
    return search;
  }

  /** Begins a search of {@code bytes[from, to)}. */
  public static MemorySearch of(
      CompiledSearcher compiled, MatchKind kind, byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    MemorySearch search = acquire();
    search.scan.bytes.wrap(bytes, from, to);
    search.scan.begin(compiled, kind, search.scan.bytes);
    return search;
  }

  /** Begins a search of a buffer from its position to its limit. */
  public static MemorySearch of(CompiledSearcher compiled, MatchKind kind, ByteBuffer bytes) {
    MemorySearch search = acquire();
    search.scan.bytes.wrap(bytes);
    search.scan.begin(compiled, kind, search.scan.bytes);
    return search;
  }

  /** Returns the id of the pattern that equals the whole input, or -1. */
  public int lookUp() {
    try {
      return scan.lookUp();
    } finally {
      release();
    }
  }

  private static MemorySearch acquire() {
    MemorySearch pooled = POOL.getAndSet(slot(), null);
    return pooled != null ? pooled : new MemorySearch();
  }

  private static int slot() {
    return ((int) Thread.currentThread().getId() & (SLOTS - 1)) * SPACING;
  }

  @Override
  boolean refill() {
    return false;
  }

  @Override
  boolean refillUnchecked() {
    return false;
  }

  @Override
  void release() {
    scan.clear();
    if (scan.lookahead() <= MAX_POOLED_LOOKAHEAD) {
      POOL.setRelease(slot(), this);
    }
  }
}
