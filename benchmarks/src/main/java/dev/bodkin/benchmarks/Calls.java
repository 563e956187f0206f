package dev.bodkin.benchmarks;

import dev.bodkin.ByteSearcher;
import dev.bodkin.TextSearcher;
import java.util.Locale;
import java.util.function.ToLongFunction;

/** Ways in which programs call a searcher, each giving a count that can be checked. */
final class Calls {
  private Calls() {}

  static ToLongFunction<byte[]> handler(ByteSearcher searcher) {
    return bytes -> {
      long[] count = {0};
      searcher.forEach(bytes, (pattern, start, end) -> count[0]++);
      return count[0];
    };
  }

  static ToLongFunction<String> resumed(TextSearcher searcher) {
    return text -> {
      long count = 0;
      for (int at = 0; (at = searcher.indexOf(text, at, text.length()) + 1) > 0; ) {
        count++;
      }
      return count;
    };
  }

  static ToLongFunction<byte[]> resumed(ByteSearcher searcher) {
    return bytes -> {
      long count = 0;
      for (int at = 0; (at = searcher.indexOf(bytes, at, bytes.length) + 1) > 0; ) {
        count++;
      }
      return count;
    };
  }

  static ToLongFunction<String> contains(TextSearcher searcher) {
    return line -> searcher.contains(line) ? 1 : 0;
  }

  static ToLongFunction<byte[]> contains(ByteSearcher searcher) {
    return line -> searcher.contains(line) ? 1 : 0;
  }

  static ToLongFunction<String> first(TextSearcher searcher) {
    return line -> searcher.indexOf(line) >= 0 ? 1 : 0;
  }

  static ToLongFunction<byte[]> first(ByteSearcher searcher) {
    return line -> searcher.indexOf(line) >= 0 ? 1 : 0;
  }

  /** What people write without a library. To ignore case, they lower it first. */
  static ToLongFunction<String> containsLoop(Job job) {
    boolean lower = job.anyCase();
    String[] patterns =
        job.patterns().stream()
            .map(p -> lower ? p.toLowerCase(Locale.ROOT) : p)
            .toArray(String[]::new);
    return line -> {
      String text = lower ? line.toLowerCase(Locale.ROOT) : line;
      for (String pattern : patterns) {
        if (text.contains(pattern)) {
          return 1;
        }
      }
      return 0;
    };
  }
}
