package dev.bodkin;

import dev.bodkin.pattern.Folding;
import dev.bodkin.pattern.PatternList;
import dev.bodkin.plan.Options;
import dev.bodkin.plan.Program;
import dev.bodkin.plan.Tuning;
import dev.bodkin.unicode.WordCharacters;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What either builder collects. Nothing is acted on before {@link #compile}, so order is free. */
final class Settings {
  final PatternList.Builder patterns = new PatternList.Builder();
  @Nullable Algorithm algorithm;
  MatchKind kind = MatchKind.ALL;
  Folding folding = Folding.NONE;
  WordCharacters words = new WordCharacters.None();
  List<RollingHash> hashes = List.of();
  Tuning tuning = Tuning.DEFAULT;

  /** Adds each pattern, but refuses a collection that is too large before reading it. */
  <T> void addAll(Iterable<? extends T> all, Consumer<T> add) {
    if (all instanceof Collection<?> collection) {
      patterns.requireRoomFor(collection.size());
    }
    all.forEach(add);
  }

  Program compile() {
    Algorithm implied = hashes.isEmpty() ? Algorithm.AUTO : Algorithm.RABIN_KARP;
    Options options =
        new Options(algorithm != null ? algorithm : implied, kind, folding, words, hashes);
    return Program.compile(patterns.build(), options, tuning);
  }
}
