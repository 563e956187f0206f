package dev.bodkin;

import dev.bodkin.classic.KnuthMorrisPratt;
import dev.bodkin.classic.ZAlgorithm;

/**
 * The tables that {@link Algorithm#KMP} and {@link Algorithm#Z} work from. Each takes linear time.
 */
public final class PatternTables {
  private PatternTables() {}

  /**
   * Returns the prefix function: entry i is the length of the longest proper prefix of the first i
   * + 1 chars that is also their suffix. For {@code ababaca} that is 0 0 1 2 3 0 1.
   */
  public static int[] prefixFunction(CharSequence pattern) {
    return KnuthMorrisPratt.prefixFunction(pattern.toString().toCharArray());
  }

  /**
   * Returns the Z array: entry i is the length of the longest prefix that also starts at i, so
   * entry 0 is the whole length. For {@code aabxaab} that is 7 1 0 0 3 1 0.
   */
  public static int[] zArray(CharSequence pattern) {
    return ZAlgorithm.zArray(pattern.toString().toCharArray());
  }
}
