package dev.bodkin.explain;

import dev.bodkin.RollingHash;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The hash of a Rabin-Karp trace. Immutable and thread-safe.
 *
 * @param base 1 or more
 * @param moduli one; two for double hashing; or none for the exact number, however large
 * @param alphabet the characters in the order of their values, from 0; if it is empty, a
 *     character's value is its code point
 */
public record Hashing(long base, List<Long> moduli, String alphabet) {
  /** Base 256 and modulus 101, over code points. */
  public static final Hashing DEFAULT = new Hashing(256, List.of(101L), "");

  /**
   * Checks the settings.
   *
   * @throws IllegalArgumentException if {@link RollingHash#of} refuses the base or a modulus, there
   *     are more than two moduli, or the alphabet repeats a character
   */
  public Hashing {
    moduli = List.copyOf(moduli);
    if (moduli.size() > 2) {
      throw new IllegalArgumentException("give at most two moduli, not " + moduli.size());
    }
    for (long modulus : moduli.isEmpty() ? List.of(RollingHash.MAX_MODULUS) : moduli) {
      RollingHash.of(base, modulus);
    }
    Set<Integer> seen = new HashSet<>();
    for (int character : alphabet.codePoints().toArray()) {
      if (!seen.add(character)) {
        throw new IllegalArgumentException(
            "the alphabet has " + Glyphs.quote(character) + " twice");
      }
    }
  }

  /** Returns a character's value, or -1 if it is outside the alphabet. */
  int value(int character) {
    if (alphabet.isEmpty()) {
      return character;
    }
    int index = alphabet.indexOf(character);
    return index < 0 ? -1 : alphabet.codePointCount(0, index);
  }
}
