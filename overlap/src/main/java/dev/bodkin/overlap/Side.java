package dev.bodkin.overlap;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** One of the two texts of a pair. */
enum Side {
  A,
  B;

  int start(Seed seed) {
    return this == A ? seed.a() : seed.b();
  }

  int end(Seed seed) {
    return start(seed) + seed.length();
  }

  void sort(List<Seed> seeds) {
    seeds.sort(Comparator.comparingInt(this::start));
  }

  /** Marks the words that some seeds match in this text. */
  void mark(List<Seed> seeds, BitSet words) {
    for (Seed seed : seeds) {
      words.set(start(seed), end(seed));
    }
  }
}
