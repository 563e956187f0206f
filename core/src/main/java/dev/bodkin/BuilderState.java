package dev.bodkin;

import dev.bodkin.pattern.Folding;
import dev.bodkin.pattern.PatternList;
import dev.bodkin.plan.CompiledSearcher;
import dev.bodkin.plan.EngineOverrides;
import dev.bodkin.plan.SearchOptions;
import dev.bodkin.unicode.WordCharacters;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What either builder collects. Nothing is acted on before {@link #compile}, so order is free. */
final class BuilderState {
  final PatternList.Builder patterns = new PatternList.Builder();
  @Nullable Algorithm algorithm;
  MatchKind kind = MatchKind.ALL;
  Folding folding = Folding.NONE;
  WordCharacters words = new WordCharacters.None();
  List<RollingHash> hashes = List.of();
  EngineOverrides overrides = EngineOverrides.DEFAULT;

  /** Adds each pattern, but refuses a collection that is too large before reading it. */
  <T> void addAll(Iterable<? extends T> all, Consumer<T> add) {
    if (all instanceof Collection<?> collection) {
      patterns.requireRoomFor(collection.size());
    }
    all.forEach(add);
  }

  CompiledSearcher compile() {
    Algorithm implied = hashes.isEmpty() ? Algorithm.AUTO : Algorithm.RABIN_KARP;
    SearchOptions options =
        new SearchOptions(algorithm != null ? algorithm : implied, kind, folding, words, hashes);
    return CompiledSearcher.compile(patterns.build(), options, overrides);
  }
}
