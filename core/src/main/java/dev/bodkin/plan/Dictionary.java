package dev.bodkin.plan;

import dev.bodkin.engine.Block;
import dev.bodkin.pattern.PatternSet;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Finds the pattern that equals a whole block, in a hash table that is built at the first need. */
public final class Dictionary {
  private final PatternSet patterns;
  private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

  /** Each slot holds a rank plus one, or zero. */
  private volatile int @Nullable [] table;

  Dictionary(PatternSet patterns) {
    this.patterns = patterns;
  }

  /** Returns the id of the pattern that equals the block, or -1. */
  public int idOf(Block block) {
    int[] slots = table();
    char[] units = block.chars();
    for (int slot = slotOf(units, block.length(), slots);
        slots[slot] != 0;
        slot = (slot + 1) & (slots.length - 1)) {
      int rank = slots[slot] - 1;
      if (patterns.length(rank) == block.length() && startsWith(units, rank)) {
        return patterns.id(rank);
      }
    }
    return -1;
  }

  long bytes() {
    return table == null ? 0 : maxBytes();
  }

  long maxBytes() {
    return (long) Integer.BYTES * slotCount();
  }

  private int slotCount() {
    return Integer.highestOneBit(patterns.size() + 1) * 4;
  }

  private boolean startsWith(char[] units, int rank) {
    for (int i = 0; i < patterns.length(rank); i++) {
      if (units[i] != patterns.unit(rank, i)) {
        return false;
      }
    }
    return true;
  }

  /** Threads that race here build equal tables. */
  private int[] table() {
    int[] slots = table;
    if (slots == null) {
      slots = new int[slotCount()];
      for (int rank = 0; rank < patterns.size(); rank++) {
        int slot = slotOf(patterns.units(rank), patterns.length(rank), slots);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = rank + 1;
      }
      table = slots;
    }
    return slots;
  }

  private int slotOf(char[] units, int length, int[] slots) {
    long hash = length;
    for (int i = 0; i < length; i++) {
      hash = (Long.rotateLeft(hash, 23) + units[i]) * multiplier;
    }
    return (int) (hash >>> 32) & (slots.length - 1);
  }
}
