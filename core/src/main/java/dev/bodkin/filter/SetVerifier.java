package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.Longs;
import dev.bodkin.pattern.PatternSet;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Verifies a group of patterns by their <i>key</i>: the first units, as many as the shortest has.
 *
 * <ol>
 *   <li>A {@link Sieve} drops most false candidates.
 *   <li>A hash table leads from the key to the range of sorted patterns that begin with it.
 *   <li>A binary search finds the last of them that does not sort after the text. Every pattern
 *       that occurs is a prefix of that one.
 * </ol>
 *
 * <p>Hashes decide nothing: a hit is reported only after its units were compared.
 */
public final class SetVerifier implements Verifier {
  /** With more slots than this, the table and the patterns no longer stay in the cache. */
  private static final int CACHED_SLOTS = 1 << 13;

  /** A slot is a tag, the first rank of a range and its size. It is never zero when in use. */
  private static final int RANK_BITS = 26;

  private static final int RANK_MASK = (1 << RANK_BITS) - 1;
  private static final int TAG_SHIFT = 2 * RANK_BITS;

  private static final int WORK_PER_SLOT = 4;
  private static final int WORK_PER_COMPARISON = 4;

  private final PatternSet patterns;
  private final int keyLength;
  private final PrefixHash keyHash;
  private final long mixer = ThreadLocalRandom.current().nextLong() | 1;
  private final Sieve sieve;
  private final long[] slots;

  /** Indexes a group. */
  public SetVerifier(Group group) {
    patterns = group.patterns();
    keyLength = Math.min(PrefixHash.MAX_LENGTH, group.minLength());
    keyHash = PrefixHash.ofLength(keyLength);
    sieve = new Sieve(group);
    int[] ranks = group.ranks();
    int keys = 0;
    for (int i = 0; i < ranks.length; i++) {
      keys += i == 0 || !sameKey(ranks[i - 1], ranks[i]) ? 1 : 0;
    }
    slots = new long[keys + keys * 2 / 3 + 16];
    int first = 0;
    for (int i = 1; i <= ranks.length; i++) {
      if (i == ranks.length || !sameKey(ranks[i - 1], ranks[i])) {
        index(ranks[first], ranks[i - 1]);
        first = i;
      }
    }
  }

  private boolean sameKey(int rank, int other) {
    for (int i = 0; i < keyLength; i++) {
      if (patterns.unit(rank, i) != patterns.unit(other, i)) {
        return false;
      }
    }
    return true;
  }

  private void index(int firstRank, int lastRank) {
    int at = patterns.offset(firstRank);
    long hash =
        patterns.isWide()
            ? hashUnits(patterns.wideUnits(), at)
            : mix(keyHash.of(patterns.lowBytes(), at));
    int slot = slotOf(hash);
    while (slots[slot] != 0) {
      slot = after(slot);
    }
    slots[slot] =
        (tagOf(hash) << TAG_SHIFT) | ((long) firstRank << RANK_BITS) | (lastRank - firstRank + 1);
  }

  @Override
  public boolean verify(Block block, int[] starts, int count, Workspace workspace, long workLimit) {
    int kept = sieve.sift(block.bytes(), block.offset(), starts, count);
    workspace.work += count;
    if (slots.length > CACHED_SLOTS) {
      workspace.prefetched = prefetch(block, starts, kept);
    }
    for (int i = 0; i < kept; i++) {
      int rank = longestAt(block, starts[i], workspace);
      if (workspace.work > workLimit) {
        return false;
      }
      if (rank != PatternSet.NONE) {
        workspace.hits.add(starts[i], rank);
      }
    }
    return true;
  }

  /**
   * Reads what the look-ups will read. They branch on each value, and so would wait for one cache
   * miss after another; this does not, so the misses overlap.
   */
  private int prefetch(Block block, int[] starts, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      long entry = slots[slotOf(hashAt(block, starts[i]))];
      int middle = ((int) (entry >>> RANK_BITS) & RANK_MASK) + ((int) entry & RANK_MASK) / 2;
      sum += patterns.unit(middle, 0) + patterns.longestPrefix(middle);
    }
    return sum;
  }

  @Override
  public boolean mayMatch(byte[] text, int at) {
    return sieve.passes(text, at);
  }

  private long hashAt(Block block, int start) {
    return patterns.isWide()
        ? hashUnits(block.chars(), start)
        : mix(keyHash.of(block.bytes(), block.offset() + start));
  }

  /** Returns the longest pattern at a start. It may be shorter than this group's. */
  private int longestAt(Block block, int start, Workspace workspace) {
    long hash = hashAt(block, start);
    for (int slot = slotOf(hash); slots[slot] != 0; slot = after(slot)) {
      long entry = slots[slot];
      workspace.work += WORK_PER_SLOT;
      if (entry >>> TAG_SHIFT != tagOf(hash)) {
        continue;
      }
      int low = (int) (entry >>> RANK_BITS) & RANK_MASK;
      int high = low + ((int) entry & RANK_MASK) - 1;
      int matched = -1;
      while (low < high) {
        int middle = (low + high + 1) >>> 1;
        int shared = shared(middle, block, start, workspace);
        if (sortsAfterText(middle, shared, block, start)) {
          high = middle - 1;
        } else {
          low = middle;
          matched = shared;
        }
      }
      matched = matched < 0 ? shared(low, block, start, workspace) : matched;
      if (matched >= keyLength) {
        return longestPrefix(low, exactly(matched, block, start, workspace), workspace);
      }
    }
    return PatternSet.NONE;
  }

  private int longestPrefix(int rank, int length, Workspace workspace) {
    int prefix = rank;
    while (prefix != PatternSet.NONE && patterns.length(prefix) > length) {
      prefix = patterns.longestPrefix(prefix);
      workspace.work++;
    }
    return prefix;
  }

  /**
   * Returns how many units a pattern shares with the text: as low bytes, unless the set is wide.
   */
  private int shared(int rank, Block block, int start, Workspace workspace) {
    int most = Math.min(patterns.length(rank), block.length() - start);
    int from = patterns.offset(rank);
    int shared = 0;
    if (patterns.isWide()) {
      char[] units = patterns.wideUnits();
      int mismatch = Arrays.mismatch(units, from, from + most, block.chars(), start, start + most);
      shared = mismatch < 0 ? most : mismatch;
    } else {
      byte[] text = block.bytes();
      int at = block.offset() + start;
      int equal;
      do {
        // Sixteen bytes a step, so that for nearly all words this does not loop.
        long first = Longs.get(patterns.lowBytes(), from + shared) ^ Longs.get(text, at + shared);
        long second =
            Longs.get(patterns.lowBytes(), from + shared + 8) ^ Longs.get(text, at + shared + 8);
        int bits = Long.numberOfTrailingZeros(first);
        equal = (bits + (Long.numberOfTrailingZeros(second) & -(bits >>> 6))) >>> 3;
        shared += equal;
      } while (equal == 16 && shared < most);
      shared = Math.min(shared, most);
    }
    workspace.work += WORK_PER_COMPARISON + shared / 8;
    return shared;
  }

  private boolean sortsAfterText(int rank, int shared, Block block, int start) {
    if (shared == patterns.length(rank)) {
      return false;
    }
    int at = start + shared;
    if (at == block.length()) {
      return true;
    }
    int unit = patterns.isWide() ? block.chars()[at] : block.bytes()[block.offset() + at] & 0xFF;
    return patterns.unit(rank, shared) > unit;
  }

  /** Cuts a match of low bytes at the first char of the text that is more than its low byte. */
  private int exactly(int matched, Block block, int start, Workspace workspace) {
    if (patterns.isWide() || !block.isWide()) {
      return matched;
    }
    char[] text = block.chars();
    int length = 0;
    while (length < matched && text[start + length] <= 0xFF) {
      length++;
    }
    workspace.work += length / 4;
    return length;
  }

  private long hashUnits(char[] units, int at) {
    long hash = 0;
    for (int i = 0; i < keyLength; i++) {
      hash = (hash + units[at + i]) * mixer;
    }
    return mix(hash);
  }

  private long mix(long hash) {
    return (hash ^ (hash >>> 32)) * mixer;
  }

  private int slotOf(long hash) {
    return (int) (((hash >>> 32) * slots.length) >>> 32);
  }

  private int after(int slot) {
    return slot + 1 == slots.length ? 0 : slot + 1;
  }

  private static long tagOf(long hash) {
    return (hash >>> 24) & (-1L >>> TAG_SHIFT);
  }
}
