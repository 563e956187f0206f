package dev.bodkin;

import dev.bodkin.pattern.Folding;
import dev.bodkin.plan.Tuning;
import dev.bodkin.plan.Tuning.Dropping;
import dev.bodkin.plan.Tuning.Filters;
import dev.bodkin.unicode.WordCharacters;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One way to run a query: every algorithm, and every path of {@code AUTO}. */
record Setup(String name, Algorithm algorithm, Tuning tuning, List<RollingHash> hashes) {
  private static final int BLOCK = Tuning.DEFAULT.blockStarts();
  private static final long DFA = Tuning.DEFAULT.dfaBudget();

  static final List<Setup> ALL =
      List.of(
          auto("AUTO", Tuning.DEFAULT),
          auto("tiny blocks", new Tuning(Filters.BEST, Dropping.WHEN_NOT_PAYING, 3, DFA)),
          auto("kernel forced on", new Tuning(Filters.KERNEL, Dropping.NEVER, BLOCK, DFA)),
          auto("q-grams forced on", new Tuning(Filters.Q_GRAMS, Dropping.NEVER, BLOCK, DFA)),
          auto("kernel dropped", new Tuning(Filters.KERNEL, Dropping.EAGERLY, 17, DFA)),
          auto("q-grams dropped", new Tuning(Filters.Q_GRAMS, Dropping.EAGERLY, 17, 0)),
          auto("filters off", new Tuning(Filters.NONE, Dropping.NEVER, 70, DFA)),
          classic(Algorithm.NAIVE),
          classic(Algorithm.KMP),
          classic(Algorithm.Z),
          classic(Algorithm.RABIN_KARP),
          classic(Algorithm.RABIN_KARP, RollingHash.of(1, 2)),
          classic(Algorithm.RABIN_KARP, RollingHash.of(256, 101), RollingHash.of(10, 13)),
          classic(Algorithm.AHO_CORASICK),
          new Setup(
              "compact automaton",
              Algorithm.AHO_CORASICK,
              new Tuning(Filters.NONE, Dropping.NEVER, BLOCK, 400),
              List.of()));

  private static Setup auto(String name, Tuning tuning) {
    return new Setup(name, Algorithm.AUTO, tuning, List.of());
  }

  private static Setup classic(Algorithm algorithm, RollingHash... hashes) {
    Tuning tuning = new Tuning(Filters.BEST, Dropping.NEVER, 100, DFA);
    return new Setup(algorithm + " " + List.of(hashes), algorithm, tuning, List.of(hashes));
  }

  TextSearcher text(Query query) {
    return new TextSearcher(settings(query.patterns(), query, Folding.UTF_16).compile());
  }

  ByteSearcher bytes(Query query) {
    List<String> units =
        query.patterns().stream()
            .map(p -> new String(Forms.encode(p), StandardCharsets.ISO_8859_1))
            .toList();
    return new ByteSearcher(settings(units, query, Folding.UTF_8).compile());
  }

  private Settings settings(List<String> units, Query query, Folding folding) {
    Settings settings = new Settings();
    units.forEach(settings.patterns::add);
    settings.algorithm = algorithm;
    settings.tuning = tuning;
    settings.hashes = hashes;
    settings.kind = query.kind();
    if (query.ignoreCase()) {
      settings.folding = folding;
    }
    if (query.wholeWords()) {
      settings.words = new WordCharacters.Standard();
    }
    return settings;
  }

  @Override
  public String toString() {
    return name;
  }
}
