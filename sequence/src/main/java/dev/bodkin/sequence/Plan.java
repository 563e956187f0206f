package dev.bodkin.sequence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each probe to {@link Seeds} or to a {@link BitScan}, whichever should cost less. Seeds cost
 * much the same for any number of probes, as long as they are rare in the text; scans cost by the
 * probe, whatever it is. Costs are rough nanoseconds for a letter of text.
 */
final class Plan {
  private static final double EXACT_SCAN = 1;
  private static final double INEXACT_SCAN = 2;
  private static final double SEED_SEARCH = 3;
  private static final double SEED_FOUND = 50;

  final Probes probes;

  private final @Nullable Seeds seeds;
  private final List<BitScan> scans;

  /** Seeds miss what matches through a code in the text, so their probes are scanned for there. */
  private final List<BitScan> scansNearCodes;

  Plan(List<String> motifs, Alphabet alphabet, Options options, Tuning.Seeding seeding) {
    probes = new Probes(motifs, alphabet, options);
    boolean forced = seeding == Tuning.Seeding.WHEN_POSSIBLE;
    double scanOfBit = (options.mismatches() == 0 ? EXACT_SCAN : INEXACT_SCAN) / Long.SIZE;
    List<Seed> chosen = new ArrayList<>();
    List<Integer> seeded = new ArrayList<>();
    List<Integer> scanned = new ArrayList<>();
    double saved = 0;
    for (int probe = 0; probe < probes.count(); probe++) {
      List<Seed> own = Seed.of(probes, probe);
      double saving = scanOfBit * BitScan.width(probes, probe);
      for (Seed seed : own) {
        saving -= SEED_FOUND * seed.chance();
      }
      if (!own.isEmpty() && (saving > 0 || forced)) {
        chosen.addAll(own);
        seeded.add(probe);
        saved += saving;
      } else {
        scanned.add(probe);
      }
    }
    if (seeding == Tuning.Seeding.NEVER || (saved < SEED_SEARCH && !forced)) {
      scanned.addAll(seeded);
      seeded.clear();
    }
    seeds = seeded.isEmpty() ? null : new Seeds(probes, chosen);
    scans = BitScan.of(probes, scanned);
    scansNearCodes = options.matchAmbiguous() ? BitScan.of(probes, seeded) : List.of();
  }

  /** Returns the places that start in {@code [from, to)}, or as many as the capacity. */
  Places search(Chunk chunk, int from, int to, int capacity) {
    Places places = new Places(probes, chunk, from, to, capacity);
    int end = Math.min(chunk.size, to + probes.longest - 1);
    if (seeds != null) {
      seeds.search(chunk, from, end, places);
    }
    for (BitScan scan : scans) {
      scan.search(chunk.letters, from, end, places);
    }
    if (!scansNearCodes.isEmpty()) {
      searchNearCodes(chunk.letters, from, end, places);
    }
    return places;
  }

  private void searchNearCodes(byte[] text, int from, int to, Places places) {
    int reach = probes.longest;
    int next = nextCode(text, from, to);
    while (next < to) {
      int first = next;
      int last;
      do {
        last = next;
        next = nextCode(text, last + 1, to);
      } while (next < to && next - last < 2 * reach);
      for (BitScan scan : scansNearCodes) {
        scan.search(text, Math.max(from, first - reach + 1), Math.min(to, last + reach), places);
      }
    }
  }

  private int nextCode(byte[] text, int from, int to) {
    int at = from;
    while (at < to && !probes.rules.isAmbiguous(text[at])) {
      at++;
    }
    return at;
  }
}
