package dev.bodkin.pattern;

import dev.bodkin.unicode.CaseFolding;
import dev.bodkin.unicode.Utf8;

/**
 * The low bytes that text which is not folded may have at each place of a pattern. With them a
 * filter can ignore case without a pass that folds.
 *
 * <p>The choices for one place are an {@code int}: four bytes, with repeats. In UTF-8 they leave
 * out the few forms that are longer than the folded one, such as the Kelvin sign. A block that has
 * one of those must be folded before it is filtered.
 */
public final class Spellings {
  /** The most bytes that one place can have. */
  public static final int CHOICES = Integer.BYTES;

  private static final int ALL_PLACES = 0x01010101;

  private Spellings() {}

  /** Returns the choices for one unit of a pattern. */
  public static int at(PatternSet patterns, int rank, int index) {
    char unit = patterns.unit(rank, index);
    Folding folding = patterns.folding();
    int own = only(unit);
    if (folding == Folding.NONE) {
      return own;
    } else if (folding == Folding.UTF_16) {
      boolean paired = index > 0 && Character.isSurrogatePair(patterns.unit(rank, index - 1), unit);
      // A surrogate has the low byte of its code point, and case never changes the high surrogate.
      return lowBytesOfForms(
          paired ? Character.toCodePoint(patterns.unit(rank, index - 1), unit) : unit, own);
    } else if (unit < 0x80) {
      return unit >= 'A' && unit <= 'Z' ? own | 0x20 : own;
    }
    return folding == Folding.UTF_8 ? inUtf8(patterns, rank, index, own) : own;
  }

  /** Returns the choices for a unit that has no other form. */
  public static int only(char unit) {
    return (unit & 0xFF) * ALL_PLACES;
  }

  /** Returns one of the choices. */
  public static int choice(int choices, int which) {
    return (choices >>> (which * Byte.SIZE)) & 0xFF;
  }

  /** Returns the bits in which the choices differ. */
  public static int varyingBits(int choices) {
    int differences = choices ^ Integer.rotateLeft(choices, Byte.SIZE);
    differences |= differences >>> 16;
    return (differences | (differences >>> 8)) & 0xFF;
  }

  private static int lowBytesOfForms(int folded, int own) {
    int choices = own;
    for (int form = CaseFolding.nextForm(folded);
        form != folded;
        form = CaseFolding.nextForm(form)) {
      choices = (choices << Byte.SIZE) | (form & 0xFF);
    }
    return choices;
  }

  private static int inUtf8(PatternSet patterns, int rank, int index, int own) {
    byte[] bytes = patterns.lowBytes();
    int from = patterns.offset(rank);
    int to = from + patterns.length(rank);
    int start = Utf8.characterStart(bytes, from, from + index, to);
    int folded = Utf8.decode(bytes, start, to);
    if (folded == Utf8.INVALID) {
      return own;
    }
    int choices = own;
    for (int form = CaseFolding.nextForm(folded);
        form != folded;
        form = CaseFolding.nextForm(form)) {
      if (Utf8.length(form) == Utf8.length(folded)) {
        choices = (choices << Byte.SIZE) | Utf8.byteAt(form, from + index - start);
      }
    }
    return choices;
  }
}
