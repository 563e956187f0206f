package dev.bodkin.classic;

import dev.bodkin.RollingHash;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Engine;
import dev.bodkin.engine.Positions;
import dev.bodkin.engine.Workspace;
import dev.bodkin.pattern.PatternSet;
import dev.bodkin.step.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Rabin-Karp. A window moves over the text, its hash is updated in constant time, and only where
 * the hash is that of a pattern are characters compared. Every such hit is verified.
 *
 * <p>A set takes one pass, with one window for each distinct pattern length: O(n) expected for each
 * length, however many patterns have it, plus the length of each occurrence. With a hash of the
 * caller's choice, or in a trace, the windows stop at every start. Otherwise a {@link Screen} says
 * which starts are worth it.
 */
public final class RabinKarp implements Engine {
  private final PatternSet patterns;
  private final List<RollingHash> hashes;
  private final IntUnaryOperator values;
  private final @Nullable Screen screen;

  /** One for each pattern length, shortest first. */
  private final List<Group> groups = new ArrayList<>();

  /** The patterns of one length, and a window for each hash function. */
  private record Group(int length, List<RollingHash.Window> windows, HashTable table) {}

  /** Is given each start at which a pattern occurs, with the longest such pattern. */
  public interface Found {
    /** Starts come in ascending order. */
    void at(int start, int rank);
  }

  /** Takes one hash function, two for double hashing, or none for a random one. */
  public RabinKarp(PatternSet patterns, List<RollingHash> hashes) {
    this(
        patterns,
        hashes.isEmpty() ? List.of(RollingHash.random()) : hashes,
        unit -> unit,
        Steps.IGNORED,
        hashes.isEmpty() ? new Screen(patterns) : null);
  }

  /** Hashes each char as the value that a function gives it, and reports the patterns' hashes. */
  public RabinKarp(
      PatternSet patterns, List<RollingHash> hashes, IntUnaryOperator values, Steps steps) {
    this(patterns, hashes, values, steps, null);
  }

  private RabinKarp(
      PatternSet patterns,
      List<RollingHash> hashes,
      IntUnaryOperator values,
      Steps steps,
      @Nullable Screen screen) {
    this.screen = screen;
    this.patterns = patterns;
    this.hashes = hashes;
    this.values = values;
    Map<Integer, List<Integer>> ranksByLength = new TreeMap<>();
    for (int rank = 0; rank < patterns.size(); rank++) {
      ranksByLength.computeIfAbsent(patterns.length(rank), length -> new ArrayList<>()).add(rank);
    }
    ranksByLength.forEach(
        (length, ranks) -> {
          HashTable table = new HashTable(ranks.size(), hashes.size());
          for (int rank : ranks) {
            long[] hash = hash(patterns.units(rank), 0, length, new long[hashes.size()]);
            steps.hashedPattern(patterns.id(rank), hash);
            table.put(hash, rank);
          }
          groups.add(new Group(length, hashes.stream().map(h -> h.window(length)).toList(), table));
        });
  }

  @Override
  public void find(Block block, Workspace workspace) {
    Positions starts = workspace.candidates;
    int count = block.startsFor(patterns.minLength());
    if (screen == null) {
      workspace.work +=
          search(block.chars(), block.length(), count, workspace.hits::add, Steps.IGNORED);
      return;
    }
    screen.run(block.chars(), 0, starts, count);
    Windows windows =
        new Windows(block.chars(), block.length(), workspace.hits::add, Steps.IGNORED);
    for (int i = 0; i < starts.size(); i++) {
      workspace.work += windows.lookUpAt(starts.array()[i]);
    }
  }

  /**
   * Searches {@code text[0, length)} at its first {@code starts} positions.
   *
   * @return the number of character comparisons made
   */
  public long search(char[] text, int length, int starts, Found found, Steps steps) {
    Windows windows = new Windows(text, length, found, steps);
    long comparisons = 0;
    for (int start = 0; start < starts; start++) {
      comparisons += windows.lookUpAt(start);
    }
    return comparisons;
  }

  /** A window for each pattern length, all at one start of a text. */
  private final class Windows {
    private final char[] text;
    private final int length;
    private final Found found;
    private final Steps steps;
    private final long[][] windowHashes = new long[groups.size()][hashes.size()];

    /** Where the windows are, or -1 before the first look-up. */
    private int position = -1;

    Windows(char[] text, int length, Found found, Steps steps) {
      this.text = text;
      this.length = length;
      this.found = found;
      this.steps = steps;
    }

    /** Moves on to a start, reports what occurs there, and returns the comparisons made. */
    long lookUpAt(int start) {
      long comparisons = 0;
      int longest = PatternSet.NONE;
      for (int g = 0; g < groups.size() && start + groups.get(g).length() <= length; g++) {
        Group group = groups.get(g);
        long[] hash = windowHashes[g];
        move(hash, group, start);
        int entry = group.table().first(hash);
        steps.lookedUp(start, group.length(), hash, entry >= 0);
        for (; entry >= 0; entry = group.table().next(entry, hash)) {
          int rank = group.table().rank(entry);
          int matched = verify(rank, text, start, steps);
          comparisons += Math.min(matched + 1, group.length());
          if (matched == group.length()) {
            steps.found(patterns.id(rank), start);
            longest = rank;
          } else {
            steps.spurious();
          }
        }
      }
      position = start;
      if (longest != PatternSet.NONE) {
        found.at(start, longest);
      }
      return comparisons;
    }

    /** Rolls a window to a start, or hashes it anew if that is less work. */
    private void move(long[] hash, Group group, int start) {
      if (position < 0 || start - position > group.length()) {
        hash(text, start, group.length(), hash);
        return;
      }
      for (int at = position; at < start; at++) {
        roll(
            hash, group, values.applyAsInt(text[at]), values.applyAsInt(text[at + group.length()]));
      }
    }
  }

  /** Hashes so many chars from an index with each function, into an array that it returns. */
  private long[] hash(char[] chars, int from, int length, long[] hash) {
    for (int h = 0; h < hash.length; h++) {
      hash[h] = 0;
      for (int i = from; i < from + length; i++) {
        hash[h] = hashes.get(h).append(hash[h], values.applyAsInt(chars[i]));
      }
    }
    return hash;
  }

  private static void roll(long[] hash, Group group, int leaving, int entering) {
    for (int h = 0; h < hash.length; h++) {
      hash[h] = group.windows().get(h).roll(hash[h], leaving, entering);
    }
  }

  /** Returns how many of a pattern's first characters are at a start. */
  private int verify(int rank, char[] text, int start, Steps steps) {
    steps.verifying(patterns.id(rank));
    int i = 0;
    while (i < patterns.length(rank)
        && steps.compared(start + i, i, text[start + i] == patterns.unit(rank, i))) {
      i++;
    }
    return i;
  }

  @Override
  public long bytes() {
    return groups.stream().mapToLong(group -> group.table.bytes()).sum()
        + (screen == null ? 0 : screen.bytes());
  }

  @Override
  public String describe() {
    return hashes.size() == 1 ? "Rabin-Karp" : "Rabin-Karp with double hashing";
  }
}
