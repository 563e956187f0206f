package dev.bodkin.unicode;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The code points that make up words. They are held as data, so that they can be serialized. */
public sealed interface WordCharacters {
  /** Tells whether a code point is a word character. Nothing negative is. */
  boolean contains(int codePoint);

  /** No word characters: every match is a whole word, and the test can be skipped. */
  record None() implements WordCharacters {
    @Override
    public boolean contains(int codePoint) {
      return false;
    }
  }

  /** Letters, marks, decimal digits and the underscore. */
  record Standard() implements WordCharacters {
    private static final int TYPES =
        (1 << Character.UPPERCASE_LETTER)
            | (1 << Character.LOWERCASE_LETTER)
            | (1 << Character.TITLECASE_LETTER)
            | (1 << Character.MODIFIER_LETTER)
            | (1 << Character.OTHER_LETTER)
            | (1 << Character.NON_SPACING_MARK)
            | (1 << Character.ENCLOSING_MARK)
            | (1 << Character.COMBINING_SPACING_MARK)
            | (1 << Character.DECIMAL_DIGIT_NUMBER);

    @Override
    public boolean contains(int codePoint) {
      return codePoint == '_'
          || (codePoint >= 0 && ((TYPES >> Character.getType(codePoint)) & 1) != 0);
    }
  }

  /** The caller's own choice, as the ascending code points at which the answer flips. */
  final class Listed implements WordCharacters {
    private final int[] flips;

    /** Takes the code points at which the answer flips, first from no to yes. */
    public Listed(IntStream flips) {
      this.flips = flips.toArray();
    }

    /** Asks the predicate about every code point. */
    public static Listed of(IntPredicate isWordCharacter) {
      IntStream.Builder flips = IntStream.builder();
      boolean inside = false;
      for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
        if (isWordCharacter.test(c) != inside) {
          inside = !inside;
          flips.add(c);
        }
      }
      return new Listed(flips.build());
    }

    /** Returns the code points at which the answer flips. */
    public int[] flips() {
      return flips.clone();
    }

    @Override
    public boolean contains(int codePoint) {
      int found = Arrays.binarySearch(flips, codePoint);
      int passed = found >= 0 ? found + 1 : -found - 1;
      return passed % 2 == 1;
    }
  }
}
