package dev.bodkin.classic;

import dev.bodkin.RollingHash;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Engine;
import dev.bodkin.engine.Workspace;
import dev.bodkin.pattern.PatternSet;
import dev.bodkin.step.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * Rabin-Karp. A window moves over the text, its hash is updated in constant time, and only where
 * the hash is that of a pattern are characters compared. Every such hit is verified.
 *
 * <p>A set takes one pass, with one window for each distinct pattern length: O(n) expected for each
 * length, however many patterns have it, plus the length of each occurrence.
 */
public final class RabinKarp implements Engine {
  private final PatternSet patterns;
  private final List<RollingHash> hashes;
  private final IntUnaryOperator values;

  /** One for each pattern length, shortest first. */
  private final List<Group> groups = new ArrayList<>();

  /** The patterns of one length, and a window for each hash function. */
  private record Group(int length, List<RollingHash.Window> windows, HashTable table) {}

  /** Is given each start at which a pattern occurs, with the longest such pattern. */
  public interface Found {
    /** Starts come in ascending order. */
    void at(int start, int rank);
  }

  /** Takes one hash function, or two for double hashing. */
  public RabinKarp(PatternSet patterns, List<RollingHash> hashes) {
    this(patterns, hashes, unit -> unit, Steps.IGNORED);
  }

  /** Hashes each char as the value that a function gives it, and reports the patterns' hashes. */
  public RabinKarp(
      PatternSet patterns, List<RollingHash> hashes, IntUnaryOperator values, Steps steps) {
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
            long[] hash = hash(patterns.units(rank), length);
            steps.hashedPattern(patterns.id(rank), hash);
            table.put(hash, rank);
          }
          groups.add(new Group(length, hashes.stream().map(h -> h.window(length)).toList(), table));
        });
  }

  @Override
  public void find(Block block, Workspace workspace) {
    workspace.work +=
        search(block.chars(), block.length(), block.starts(), workspace.hits::add, Steps.IGNORED);
  }

  /**
   * Searches {@code text[0, length)} at its first {@code starts} positions.
   *
   * @return the number of character comparisons made
   */
  public long search(char[] text, int length, int starts, Found found, Steps steps) {
    Group[] fitting = groups.stream().filter(g -> g.length() <= length).toArray(Group[]::new);
    long[][] windowHashes =
        Arrays.stream(fitting).map(g -> hash(text, g.length())).toArray(long[][]::new);
    long comparisons = 0;
    for (int start = 0; start < starts; start++) {
      int longest = PatternSet.NONE;
      for (int g = 0; g < fitting.length && start + fitting[g].length() <= length; g++) {
        Group group = fitting[g];
        long[] hash = windowHashes[g];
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
        int end = start + group.length();
        if (end < length) {
          roll(hash, group, values.applyAsInt(text[start]), values.applyAsInt(text[end]));
        }
      }
      if (longest != PatternSet.NONE) {
        found.at(start, longest);
      }
    }
    return comparisons;
  }

  /** Hashes the first {@code length} chars with each function. */
  private long[] hash(char[] chars, int length) {
    long[] hash = new long[hashes.size()];
    for (int h = 0; h < hash.length; h++) {
      for (int i = 0; i < length; i++) {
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
  public String describe() {
    return hashes.size() == 1 ? "Rabin-Karp" : "Rabin-Karp with double hashing";
  }
}
