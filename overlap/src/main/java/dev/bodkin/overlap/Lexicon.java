package dev.bodkin.overlap;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Numbers the words of one comparison. Two words have one number exactly if they fold to the same
 * string, so comparing numbers is comparing words. One thread adds; then any may read.
 */
final class Lexicon {
  /** The weight of a word between spaces. Characters that count as words weigh less. */
  static final int WORD = 6;

  private static final int IDEOGRAPH = 4;
  private static final int SOUND = 2;

  /** Cyrillic letters that are swapped in to hide a copy, and the Latin ones they pass for. */
  private static final String CYRILLIC = "авекмнорстухіјѕ";

  private static final String LATIN = "abekmhopctyxijs";

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> words = new ArrayList<>();
  private byte[] weights = new byte[256];

  /** Returns the number of a word as it is written, less its invisible characters. */
  int number(String spelling) {
    Integer known = numbers.get(spelling);
    if (known != null) {
      return known;
    }
    int number = numbers.computeIfAbsent(fold(spelling), this::add);
    numbers.put(spelling, number);
    return number;
  }

  /** Tells whether a word has been numbered. */
  boolean has(String spelling) {
    return numbers.containsKey(fold(spelling));
  }

  /** Returns the folded word. */
  String word(int number) {
    return words.get(number);
  }

  /** Returns how much it says that two texts both have a word of this kind. */
  int weight(int number) {
    return weights[number];
  }

  private int add(String word) {
    int number = words.size();
    if (number == weights.length) {
      weights = Arrays.copyOf(weights, 2 * number);
    }
    weights[number] =
        switch (Letter.of(word.codePointAt(0))) {
          case IDEOGRAPH -> IDEOGRAPH;
          case SOUND -> SOUND;
          default -> WORD;
        };
    words.add(word);
    return number;
  }

  private static String fold(String spelling) {
    if (isAscii(spelling)) {
      return spelling.toLowerCase(Locale.ROOT);
    }
    // Through upper case, so that ß is ss. The dot is what Turkish İ leaves behind.
    char[] letters =
        Normalizer.normalize(spelling, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT)
            .replace("i\u0307", "i")
            .replace('ς', 'σ')
            .toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int twin = CYRILLIC.indexOf(letters[i]);
      letters[i] = twin < 0 ? letters[i] : LATIN.charAt(twin);
    }
    return new String(letters);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
