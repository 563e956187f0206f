package dev.bodkin.classic;

import dev.bodkin.RollingHash;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Engine;
import dev.bodkin.engine.Workspace;
import dev.bodkin.pattern.PatternSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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

  /** One for each pattern length, shortest first. */
  private final List<Group> groups = new ArrayList<>();

  /** The patterns of one length, and a window for each hash function. */
  private record Group(int length, List<RollingHash.Window> windows, HashTable table) {}

  /** Takes one hash function, or two for double hashing. */
  public RabinKarp(PatternSet patterns, List<RollingHash> hashes) {
    this.patterns = patterns;
    this.hashes = hashes;
    Map<Integer, List<Integer>> ranksByLength = new TreeMap<>();
    for (int rank = 0; rank < patterns.size(); rank++) {
      ranksByLength.computeIfAbsent(patterns.length(rank), length -> new ArrayList<>()).add(rank);
    }
    ranksByLength.forEach(
        (length, ranks) -> {
          HashTable table = new HashTable(ranks.size(), hashes.size());
          for (int rank : ranks) {
            table.put(hash(patterns.units(rank), length), rank);
          }
          groups.add(new Group(length, hashes.stream().map(h -> h.window(length)).toList(), table));
        });
  }

  @Override
  public void find(Block block, Workspace workspace) {
    char[] text = block.chars();
    List<Group> fitting = groups.stream().filter(g -> g.length() <= block.length()).toList();
    long[][] windowHashes =
        fitting.stream().map(g -> hash(text, g.length())).toArray(long[][]::new);
    for (int start = 0; start < block.starts(); start++) {
      int longest = PatternSet.NONE;
      for (int g = 0; g < windowHashes.length; g++) {
        Group group = fitting.get(g);
        int end = start + group.length();
        if (end > block.length()) {
          break;
        }
        long[] hash = windowHashes[g];
        HashTable table = group.table();
        for (int entry = table.first(hash); entry >= 0; entry = table.next(entry, hash)) {
          if (occursAt(table.rank(entry), text, start, workspace)) {
            longest = table.rank(entry);
          }
        }
        if (end < block.length()) {
          for (int h = 0; h < hash.length; h++) {
            hash[h] = group.windows().get(h).roll(hash[h], text[start], text[end]);
          }
        }
      }
      if (longest != PatternSet.NONE) {
        workspace.hits.add(start, longest);
      }
    }
  }

  /** Hashes the first {@code length} chars with each function. */
  private long[] hash(char[] chars, int length) {
    long[] hash = new long[hashes.size()];
    for (int h = 0; h < hash.length; h++) {
      for (int i = 0; i < length; i++) {
        hash[h] = hashes.get(h).append(hash[h], chars[i]);
      }
    }
    return hash;
  }

  private boolean occursAt(int rank, char[] text, int start, Workspace workspace) {
    for (int i = 0; i < patterns.length(rank); i++) {
      workspace.work++;
      if (text[start + i] != patterns.unit(rank, i)) {
        return false; // a spurious hit
      }
    }
    return true;
  }

  @Override
  public String describe() {
    return hashes.size() == 1 ? "Rabin-Karp" : "Rabin-Karp with double hashing";
  }
}
