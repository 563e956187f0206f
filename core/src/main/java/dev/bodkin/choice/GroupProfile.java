package dev.bodkin.choice;

import dev.bodkin.filter.GramShape;
import dev.bodkin.filter.Group;
import dev.bodkin.pattern.Spellings;
import java.util.ArrayList;
import java.util.List;

/** What a sample of a group's members says about filters that hash their bytes. */
final class GroupProfile {
  private static final int MEMBERS = 24;
  private static final int PLACES = 16;

  /** Text is far from random: after one equal byte, the next is this much likelier to be equal. */
  private static final double CORRELATION = 0.08;

  /** Case changes a bit often if it does in more than one of so many bytes. */
  private static final int OFTEN = 8;

  private static final int ASCII_CASE = 0x20;

  /** The other bits in which the usual forms of Greek and Cyrillic letters differ. */
  private static final int ALPHABET_CASE = 0x41;

  /** The bits of each byte that are worth hashing. */
  final int heeded;

  /** How many values those bits have at a place, in geometric mean. */
  final double spellings;

  /** The chance that a byte of the text equals a byte of a pattern. */
  final double coincidence;

  private GroupProfile(int[] sample, int heeded, ByteFrequencies frequencies) {
    this.heeded = heeded;
    double ofSpellings = 0;
    double ofShares = 0;
    for (int choices : sample) {
      int distinct = GramShape.distinct(choices, heeded);
      ofSpellings += distinct == 1 ? 0 : Math.log(distinct);
      ofShares += Math.log(frequencies.of(choices & 0xFF, heeded ^ 0xFF));
    }
    spellings = Math.exp(ofSpellings / sample.length);
    coincidence = Math.exp(ofShares / sample.length);
  }

  /**
   * Returns a profile for each sensible choice of the bits to ignore, the fewest first. Ignoring a
   * bit that case changes lets more text through; heeding it takes more entries in a table.
   */
  static List<GroupProfile> of(Group group, ByteFrequencies frequencies) {
    int places = Math.min(PLACES, group.minLength());
    int members = Math.min(MEMBERS, group.size());
    int[] sample = new int[members * places];
    int[] varying = new int[Byte.SIZE];
    int least = group.isSpelled() ? ASCII_CASE : 0;
    int often = least;
    int ever = least;
    for (int i = 0; i < sample.length; i++) {
      sample[i] = group.choices((int) ((long) (i / places) * group.size() / members), i % places);
      for (int bits = Spellings.varyingBits(sample[i]); bits != 0; bits &= bits - 1) {
        int bit = Integer.numberOfTrailingZeros(bits);
        ever |= 1 << bit;
        often |= ++varying[bit] > sample.length / OFTEN ? 1 << bit : 0;
      }
    }
    List<GroupProfile> profiles = new ArrayList<>();
    int last = -1;
    for (int ignored : new int[] {least, least | (often & ALPHABET_CASE), often, ever}) {
      if (ignored != last) {
        profiles.add(new GroupProfile(sample, ignored ^ 0xFF, frequencies));
      }
      last = ignored;
    }
    return profiles;
  }

  /** Returns the chance that one more byte is equal. */
  double chanceOfNext() {
    return Math.min(1, coincidence + CORRELATION);
  }

  /** Returns the chance that so many bytes of the text equal those of a given pattern. */
  double chanceOfRun(int length) {
    return coincidence * Math.pow(chanceOfNext(), length - 1);
  }
}
