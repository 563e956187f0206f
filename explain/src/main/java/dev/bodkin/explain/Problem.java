package dev.bodkin.explain;

import dev.bodkin.Algorithm;
import dev.bodkin.RollingHash;
import dev.bodkin.step.Steps;
import dev.bodkin.trace.Tracer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The patterns and the text of a trace, as code points. */
final class Problem {
  final List<int[]> patterns;
  final int[] text;

  Problem(List<String> patterns, String text) {
    if (patterns.isEmpty()) {
      throw new IllegalArgumentException("there is no pattern");
    }
    if (patterns.contains("")) {
      throw new IllegalArgumentException(
          (patterns.size() == 1 ? "the pattern" : "a pattern") + " is empty");
    }
    requireShort("the text has", text.codePoints().count());
    requireShort("the patterns have", patterns.stream().flatMapToInt(String::codePoints).count());
    this.patterns = patterns.stream().map(pattern -> pattern.codePoints().toArray()).toList();
    this.text = text.codePoints().toArray();
  }

  private static void requireShort(String subject, long length) {
    if (length > Trace.MAX_LENGTH) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s more than %,d characters, which is the limit of a trace",
              subject,
              Trace.MAX_LENGTH));
    }
  }

  /** Returns the characters in use, in ascending order. */
  int[] characters() {
    return IntStream.concat(Arrays.stream(text), patterns.stream().flatMapToInt(Arrays::stream))
        .sorted()
        .distinct()
        .toArray();
  }

  /**
   * Runs the library's algorithm. That works on chars, so each character goes in as its place among
   * those in use, which makes an emoji one character as it is to the reader.
   */
  void run(Algorithm algorithm, List<RollingHash> hashes, IntUnaryOperator values, Steps steps) {
    int[] characters = characters();
    int[] valueOfUnit = Arrays.stream(characters).map(values).toArray();
    List<String> units = patterns.stream().map(p -> new String(units(p, characters))).toList();
    new Tracer(units, hashes, unit -> valueOfUnit[unit])
        .run(algorithm, units(text, characters), steps);
  }

  private static char[] units(int[] codePoints, int[] characters) {
    char[] units = new char[codePoints.length];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) Arrays.binarySearch(characters, codePoints[i]);
    }
    return units;
  }
}
