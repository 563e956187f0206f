package dev.bodkin.benchmarks;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import com.roklenarcic.util.strings.AhoCorasickSet;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ahocorasick.trie.Trie;

/** Counts matches with the other JVM libraries, each by its cheapest call. */
final class Peers {
  private Peers() {}

  static long indexOf(String text, String pattern) {
    long count = 0;
    for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
      count++;
    }
    return count;
  }

  static AhoCorasickDoubleArrayTrie<String> hankcsTrie(List<String> patterns) {
    Map<String, String> sorted = new TreeMap<>();
    patterns.forEach(pattern -> sorted.put(pattern, pattern));
    AhoCorasickDoubleArrayTrie<String> trie = new AhoCorasickDoubleArrayTrie<>();
    trie.build(sorted);
    return trie;
  }

  static ToLongFunction<String> hankcs(List<String> patterns) {
    AhoCorasickDoubleArrayTrie<String> trie = hankcsTrie(patterns);
    return text -> {
      long[] count = {0};
      AhoCorasickDoubleArrayTrie.IHit<String> hit = (start, end, value) -> count[0]++;
      trie.parseText(text, hit);
      return count[0];
    };
  }

  static ToLongFunction<String> ahocorasick(List<String> patterns) {
    Trie trie = Trie.builder().addKeywords(patterns).build();
    return text -> {
      long[] count = {0};
      trie.parseText(text, emit -> ++count[0] > 0);
      return count[0];
    };
  }

  static ToLongFunction<String> roklenarcic(List<String> patterns) {
    AhoCorasickSet set = new AhoCorasickSet(patterns, true);
    return text -> {
      long[] count = {0};
      set.match(text, (haystack, start, end) -> ++count[0] > 0);
      return count[0];
    };
  }

  static ToLongFunction<String> regex(List<String> patterns) {
    Pattern alternation = Pattern.compile(alternation(patterns));
    return text -> {
      long count = 0;
      for (Matcher matcher = alternation.matcher(text); matcher.find(); ) {
        count++;
      }
      return count;
    };
  }

  static ToLongFunction<String> safere(List<String> patterns) {
    try {
      Class<?> type = Class.forName("org.safere.Pattern");
      Object alternation =
          type.getMethod("compile", String.class).invoke(null, alternation(patterns));
      MethodHandles.Lookup lookup = MethodHandles.publicLookup();
      MethodHandle matcher = lookup.unreflect(type.getMethod("matcher", CharSequence.class));
      MethodHandle find =
          lookup.findVirtual(
              matcher.type().returnType(), "find", MethodType.methodType(boolean.class));
      return text -> countFinds(matcher.bindTo(alternation), find, text);
    } catch (ReflectiveOperationException | UnsupportedClassVersionError e) {
      throw new UnsupportedOperationException(
          "SafeRE: "
              + String.valueOf(e.getCause() == null ? e : e.getCause())
                  .lines()
                  .findFirst()
                  .orElse(""),
          e);
    }
  }

  private static long countFinds(MethodHandle newMatcher, MethodHandle find, String text) {
    try {
      Object matcher = newMatcher.invoke(text);
      long count = 0;
      while ((boolean) find.invoke(matcher)) {
        count++;
      }
      return count;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  /** The patterns of the sets are all letters and digits, so none needs quoting. */
  private static String alternation(List<String> patterns) {
    return String.join("|", patterns);
  }
}
