package dev.bodkin.classic;

import java.util.Arrays;

/** Rabin-Karp's table from hashes to patterns. Patterns that share a bucket form a chain. */
final class HashTable {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final int[] buckets;
  private final int[] next;
  private final int[] ranks;
  private final long[] hashes;
  private int size;

  /** Makes room for so many patterns, each with {@code width} hashes. */
  HashTable(int capacity, int width) {
    // Mostly empty buckets make the usual outcome, a miss, predictable.
    buckets = new int[Math.max(64, Integer.highestOneBit(capacity) * 8)];
    Arrays.fill(buckets, -1);
    next = new int[capacity];
    ranks = new int[capacity];
    hashes = new long[capacity * width];
  }

  void put(long[] hash, int rank) {
    System.arraycopy(hash, 0, hashes, size * hash.length, hash.length);
    ranks[size] = rank;
    next[size] = buckets[bucket(hash)];
    buckets[bucket(hash)] = size++;
  }

  /** Returns the first entry with this hash, or -1. */
  int first(long[] hash) {
    return skipOthers(buckets[bucket(hash)], hash);
  }

  /** Returns the next entry with this hash, or -1. */
  int next(int entry, long[] hash) {
    return skipOthers(next[entry], hash);
  }

  int rank(int entry) {
    return ranks[entry];
  }

  private int skipOthers(int from, long[] hash) {
    int width = hash.length;
    int entry = from;
    while (entry >= 0
        && !Arrays.equals(hashes, entry * width, (entry + 1) * width, hash, 0, width)) {
      entry = next[entry];
    }
    return entry;
  }

  private int bucket(long[] hash) {
    return (int) ((hash[0] * GOLDEN_RATIO) >>> 32) & (buckets.length - 1);
  }

  long bytes() {
    return (long) Integer.BYTES * (buckets.length + next.length + ranks.length)
        + (long) Long.BYTES * hashes.length;
  }
}
