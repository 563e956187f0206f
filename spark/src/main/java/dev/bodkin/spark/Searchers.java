package dev.bodkin.spark;

import dev.bodkin.spark.row.RowSearcher;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The searchers of this JVM, shared by all its tasks and queries.
 *
 * <p>Nothing tells an executor that a list is no longer wanted, so they are held softly: one that
 * no task is using gives way when the heap is short.
 */
final class Searchers {
  private static final Logger LOG = LoggerFactory.getLogger(Searchers.class);
  private static final Map<String, SoftReference<Slot>> SLOTS = new HashMap<>();
  private static final AtomicInteger BUILT = new AtomicInteger();

  private Searchers() {}

  /** Returns how many searchers this JVM has built. */
  static int built() {
    return BUILT.get();
  }

  /** Returns the place of the searcher with a key. It lasts at least while the caller holds it. */
  static synchronized Slot slot(String key) {
    SoftReference<Slot> reference = SLOTS.get(key);
    Slot slot = reference == null ? null : reference.get();
    if (slot == null) {
      SLOTS.values().removeIf(other -> other.refersTo(null));
      slot = new Slot();
      SLOTS.put(key, new SoftReference<>(slot));
    }
    return slot;
  }

  /** The place of one searcher. While a task builds it, only tasks that want the same one wait. */
  static final class Slot {
    private volatile @Nullable RowSearcher searcher;

    RowSearcher get(Supplier<RowSearcher> build) {
      RowSearcher known = searcher;
      return known != null ? known : fill(build);
    }

    private synchronized RowSearcher fill(Supplier<RowSearcher> build) {
      if (searcher == null) {
        searcher = build.get();
        LOG.info("Built searcher {} of this JVM: {}", BUILT.incrementAndGet(), searcher);
      }
      return searcher;
    }
  }
}
