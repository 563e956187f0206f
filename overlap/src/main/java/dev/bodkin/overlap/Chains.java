package dev.bodkin.overlap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Groups seeds into passages. A chain has no wide gap in either text; within it the seeds may come
 * in any order, as they do when sentences are moved about.
 */
final class Chains {
  /** The widest gap, in words. Reworded text can go so long without a triple. */
  static final int MAX_GAP = 32;

  /** The widest gap beside a run: about one sentence put in or left out. */
  private static final int MAX_GAP_AT_RUN = 24;

  /** At the ends of a chain, a matched word pays for so many unmatched ones. */
  private static final int REACH = 5;

  /** Texts on one subject share phrases here and there. A passage has them close together. */
  private static final double MIN_DENSITY = 0.35;

  /** A chain this dense in both texts is a copy in its own right, even if there is a better. */
  private static final double CLOSE = 0.75;

  private final int minWords;
  private final int maxGap;

  private record Chain(List<Seed> seeds, Cover inA, Cover inB) {
    double density() {
      return Math.min(inA.density(), inB.density());
    }

    double strength() {
      return inA.count() * density();
    }
  }

  Chains(int minWords) {
    this.minWords = minWords;
    maxGap = (int) Math.min(MAX_GAP, 2L * minWords);
  }

  /** Returns the chains that are passages. Every seed as long as a passage is in one. */
  List<List<Seed>> of(List<Seed> seeds) {
    List<List<Seed>> chains = new ArrayList<>();
    Deque<List<Seed>> pending = new ArrayDeque<>();
    offer(seeds, pending);
    while (!pending.isEmpty()) {
      List<Seed> group = pending.pop();
      if (split(group, Side.A, pending) || split(group, Side.B, pending)) {
        continue;
      }
      List<Seed> runs = group.stream().filter(this::isRun).toList();
      List<Seed> kept = trim(trim(withoutEchoes(group, runs), Side.A), Side.B);
      if (kept.size() < group.size()) {
        offer(kept, pending);
      } else if (!runs.isEmpty() || isPassage(group)) {
        chains.add(group);
      }
    }
    return withoutLookalikes(chains);
  }

  /** Drops loose chains that are mostly made of words for which there is a better match. */
  private List<List<Seed>> withoutLookalikes(List<List<Seed>> chains) {
    List<Chain> ranked = new ArrayList<>();
    for (List<Seed> seeds : chains) {
      ranked.add(new Chain(seeds, new Cover(seeds, Side.A), new Cover(seeds, Side.B)));
    }
    ranked.sort(Comparator.comparingDouble(Chain::strength).reversed());
    BitSet takenInA = new BitSet();
    BitSet takenInB = new BitSet();
    List<List<Seed>> kept = new ArrayList<>();
    for (Chain chain : ranked) {
      if (chain.seeds().stream().anyMatch(this::isRun)
          || chain.density() >= CLOSE
          || !(chain.inA().isMostlyIn(takenInA) || chain.inB().isMostlyIn(takenInB))) {
        kept.add(chain.seeds());
        Side.A.mark(chain.seeds(), takenInA);
        Side.B.mark(chain.seeds(), takenInB);
      }
    }
    return kept;
  }

  private boolean isRun(Seed seed) {
    return seed.length() >= minWords;
  }

  private void offer(List<Seed> group, Deque<List<Seed>> pending) {
    long words = 0;
    for (Seed seed : group) {
      words += seed.length();
    }
    if (words >= minWords) {
      pending.push(new ArrayList<>(group));
    }
  }

  /** Offers the parts between a group's wide gaps in one text, and tells whether it has any. */
  private boolean split(List<Seed> group, Side side, Deque<List<Seed>> pending) {
    side.sort(group);
    int from = 0;
    Seed furthest = group.get(0);
    for (int i = 1; i < group.size(); i++) {
      Seed seed = group.get(i);
      int widest = isRun(furthest) || isRun(seed) ? Math.min(maxGap, MAX_GAP_AT_RUN) : maxGap;
      if (side.start(seed) - side.end(furthest) > widest) {
        offer(group.subList(from, i), pending);
        from = i;
      }
      furthest = side.end(seed) > side.end(furthest) ? seed : furthest;
    }
    if (from > 0) {
      offer(group.subList(from, group.size()), pending);
    }
    return from > 0;
  }

  /** Drops the triples by which the text around a run merely echoes a phrase inside it. */
  private List<Seed> withoutEchoes(List<Seed> group, List<Seed> runs) {
    Cover inA = new Cover(runs, Side.A);
    Cover inB = new Cover(runs, Side.B);
    List<Seed> kept = new ArrayList<>();
    for (Seed seed : group) {
      boolean echo =
          inA.touches(seed.a(), Side.A.end(seed)) || inB.touches(seed.b(), Side.B.end(seed));
      if (isRun(seed) || !echo) {
        kept.add(seed);
      }
    }
    return kept;
  }

  /** Drops the stragglers at both ends, in one text. */
  private List<Seed> trim(List<Seed> group, Side side) {
    if (group.isEmpty()) {
      return group;
    }
    Cover cover = new Cover(group, side);
    int from = firstWorthKeeping(cover, cover.start(), cover.end(), 1);
    int last = firstWorthKeeping(cover, cover.end() - 1, from - 1, -1);
    List<Seed> kept = new ArrayList<>();
    for (Seed seed : group) {
      if (isRun(seed) || (side.start(seed) >= from && side.start(seed) <= last)) {
        kept.add(seed);
      }
    }
    return kept;
  }

  /** Walks in from one end, past the words that cost most, until a passage's worth has matched. */
  private int firstWorthKeeping(Cover cover, int from, int to, int step) {
    int first = from;
    int balance = 0;
    int matched = 0;
    for (int word = from; word != to && matched < minWords; word += step) {
      if (cover.has(word)) {
        matched++;
        balance += REACH;
      } else if (--balance < 0) {
        first = word + step;
        balance = 0;
      }
    }
    return first;
  }

  private boolean isPassage(List<Seed> group) {
    Cover inA = new Cover(group, Side.A);
    Cover inB = new Cover(group, Side.B);
    // The looser the match, the likelier it is to be chance, so it takes a quarter more.
    boolean close = Math.min(inA.density(), inB.density()) >= CLOSE;
    return Math.min(inA.count(), inB.count()) >= (close ? minWords : 1.25 * minWords)
        && Math.max(inA.density(), inB.density()) >= MIN_DENSITY;
  }
}
