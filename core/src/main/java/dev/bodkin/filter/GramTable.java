package dev.bodkin.filter;

import dev.bodkin.kernel.Longs;
import dev.bodkin.pattern.PatternSet;
import dev.bodkin.pattern.Spellings;

/**
 * Enters a group's q-grams into a table, in every spelling and with every value of what they lack.
 */
abstract class GramTable {
  final GramShape shape;

  GramTable(GramShape shape) {
    this.shape = shape;
  }

  /** Sets one bit of a masked q-gram's cell. */
  abstract void enter(long gram, int bit);

  /** Every q-gram of the shape must begin within the shortest member. */
  final void enterAll(Group group) {
    int[] choices = new int[shape.stride() + shape.q()];
    for (int member = 0; member < group.size(); member++) {
      enterMember(group, member, choices);
    }
  }

  private void enterMember(Group group, int member, int[] choices) {
    PatternSet patterns = group.patterns();
    int known = Math.min(shape.stride() + shape.q() - 1, group.length(member) - shape.offset());
    for (int i = 0; i < known && group.isSpelled(); i++) {
      choices[i] = group.choices(member, shape.offset() + i);
    }
    int at = patterns.offset(group.ranks()[member]) + shape.offset();
    for (int phase = 0; phase < shape.stride(); phase++) {
      int places = Math.min(shape.q(), known - phase);
      long missing = places == Long.BYTES ? 0 : shape.mask() & (-1L << (places * Byte.SIZE));
      long gram = Longs.get(patterns.lowBytes(), at + phase) & shape.mask() & ~missing;
      enterSpellings(gram, missing, choices, phase, group.isSpelled() ? places : 0);
    }
  }

  /** Enters a q-gram with every choice for its first so many places. */
  private void enterSpellings(long gram, long missing, int[] choices, int phase, int places) {
    for (int place = places - 1; place >= 0; place--) {
      int those = choices[phase + place];
      int heeded = shape.heeded(place);
      if ((Spellings.varyingBits(those) & heeded) != 0) {
        int up = place * Byte.SIZE;
        for (int which = 0; which < Spellings.CHOICES; which++) {
          if (GramShape.isFirstOfItsKind(those, which, heeded)) {
            long choice = Spellings.choice(those, which) & heeded;
            enterSpellings(
                (gram & ~(0xFFL << up)) | (choice << up), missing, choices, phase, place);
          }
        }
        return;
      }
    }
    long filling = 0;
    do {
      enter(gram | filling, shape.stride() - 1 - phase);
      filling = (filling - missing) & missing;
    } while (filling != 0);
  }
}
