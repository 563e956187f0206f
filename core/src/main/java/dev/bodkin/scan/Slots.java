package dev.bodkin.scan;

/**
 * Where a thread looks in a pool. A pool has a few slots a processor rather than one a thread: it
 * suits virtual threads, pins no class loader, and a search that finds its slot taken simply makes
 * what it needs.
 */
final class Slots {
  private static final int COUNT =
      Integer.highestOneBit(Math.min(64, Runtime.getRuntime().availableProcessors()) * 8);

  /** Keeps the slots on separate cache lines. */
  private static final int SPACING = 32;

  /** The length of a pool's array. */
  static final int LENGTH = COUNT * SPACING;

  private Slots() {}

  static int ofThisThread() {
    return ((int) Thread.currentThread().getId() & (COUNT - 1)) * SPACING;
  }
}
