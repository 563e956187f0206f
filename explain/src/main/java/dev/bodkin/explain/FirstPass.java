package dev.bodkin.explain;

import dev.bodkin.ByteFeed;
import dev.bodkin.ByteSearcher;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * A search that can be given up. It is fed in pieces, with a look at the clock after each, and runs
 * on its own thread because even one piece can take too long.
 */
final class FirstPass {
  private static final int FIRST_PIECE = 64;
  private static final int LARGEST_PIECE = 1 << 20;

  /** A piece that takes less than this is followed by one of twice the size. */
  private static final long QUICK = TimeUnit.MILLISECONDS.toNanos(20);

  /** How long after the limit the thread is waited for. */
  private static final long GRACE = TimeUnit.SECONDS.toNanos(1);

  private static final long POLL_MILLIS = 100;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final ByteSearcher searcher;
  private final byte[] text;
  private final long deadline;
  private volatile int searched;
  private long matches;
  private long digest;

  FirstPass(ByteSearcher searcher, byte[] text, Duration limit) {
    this.searcher = searcher;
    this.text = text;
    this.deadline = System.nanoTime() + limit.toNanos();
  }

  /** Searches, and tells whether that reached the end in time. */
  boolean finishes(Runnable meanwhile) throws InterruptedException {
    FutureTask<Boolean> task = new FutureTask<>(this::search);
    Thread thread = new Thread(task, "bodkin-race");
    thread.setDaemon(true);
    thread.start();
    while (System.nanoTime() - deadline < GRACE) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        meanwhile.run();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw new IllegalStateException(e.getCause());
      }
    }
    return false;
  }

  private boolean search() {
    ByteFeed feed = searcher.feed(this::found);
    int piece = FIRST_PIECE;
    int from = 0;
    while (from < text.length) {
      long start = System.nanoTime();
      if (start - deadline >= 0) {
        return false;
      }
      int to = from + Math.min(piece, text.length - from);
      feed.push(text, from, to);
      from = to;
      searched = to;
      if (System.nanoTime() - start < QUICK) {
        piece = Math.min(2 * piece, LARGEST_PIECE);
      }
    }
    feed.finish();
    return true;
  }

  private void found(int pattern, long start, long end) {
    matches++;
    digest = mix(mix(mix(digest, pattern), start), end);
  }

  private static long mix(long hash, long value) {
    return Long.rotateLeft((hash ^ value) * GOLDEN_RATIO, Integer.SIZE - 1) + 1;
  }

  long searched() {
    return searched;
  }

  long matches() {
    return matches;
  }

  long digest() {
    return digest;
  }
}
