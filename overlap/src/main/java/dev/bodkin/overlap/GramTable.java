package dev.bodkin.overlap;

/** Where each gram of one text occurs. Look-ups compare the words themselves. Immutable. */
final class GramTable {
  private final int[] words;
  private final Grams grams;
  private final int shift;

  /** Open addressing. A slot holds one more than its gram's last position, or 0. */
  private final int[] slots;

  /** Links the positions of one gram in a ring, ascending, and from the last to the first. */
  private final int[] next;

  GramTable(int[] words, Grams grams) {
    this.words = words;
    this.grams = grams;
    long[] hashes = grams.hashes(words);
    shift = Long.numberOfLeadingZeros(hashes.length * 3L / 2 + 1);
    slots = new int[1 << (Long.SIZE - shift)];
    next = new int[hashes.length];
    for (int at = 0; at < hashes.length; at++) {
      int slot = slot(hashes[at], words, at);
      int last = slots[slot] - 1;
      if (last < 0) {
        next[at] = at;
      } else {
        next[at] = next[last];
        next[last] = at;
      }
      slots[slot] = at + 1;
    }
  }

  /** Returns where a gram of another text first occurs in this one, or -1. */
  int first(long hash, int[] other, int at) {
    int last = slots[slot(hash, other, at)] - 1;
    return last < 0 ? -1 : next[last];
  }

  /** Returns the next position of the gram at this one. After the last comes the first again. */
  int next(int position) {
    return next[position];
  }

  /** Tells whether the gram at a position occurs more than so many times. */
  boolean occursMoreThan(int position, int times) {
    int at = position;
    for (int i = 0; i < times; i++) {
      at = next[at];
      if (at == position) {
        return false;
      }
    }
    return true;
  }

  private int slot(long hash, int[] other, int at) {
    int slot = (int) (hash >>> shift);
    while (slots[slot] != 0 && !grams.same(words, slots[slot] - 1, other, at)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
