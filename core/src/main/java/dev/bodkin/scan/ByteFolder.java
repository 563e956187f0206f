package dev.bodkin.scan;

import dev.bodkin.engine.Bitmap;
import dev.bodkin.engine.Block;
import dev.bodkin.kernel.Routine;
import dev.bodkin.pattern.Folding;
import dev.bodkin.unicode.CaseFolding;
import dev.bodkin.unicode.Utf8;
import java.util.Arrays;

/**
 * Folds a block of bytes, so that the engines can ignore case without knowing it.
 *
 * <p>A kernel folds the ASCII and marks where other characters may begin; those are then folded one
 * by one. A few characters fold to fewer bytes, such as the Kelvin sign to K. The gaps that they
 * leave are closed and noted, so that positions can be mapped back.
 */
final class ByteFolder {
  private final Bitmap leads = new Bitmap();

  /** For each gap, the folded position at which it was closed. */
  private int[] gapPositions = new int[0];

  /** For each gap, the bytes lost in it and all gaps before it. */
  private int[] bytesLost = new int[0];

  private int gaps;

  /** Folds the block in place. {@link Folding#UTF_16} here means that the bytes are Latin-1. */
  void fold(Block block, Folding folding) {
    gaps = 0;
    if (folding == Folding.NONE) {
      return;
    }
    int length = block.length();
    byte[] source = block.bytes();
    int from = block.offset();
    byte[] bytes = block.fillBytes(length);
    int set =
        Routine.FOLD_ASCII
            .kernel(length)
            .foldAscii(source, from, bytes, leads.reset(length), Bitmap.words(length));
    if (folding == Folding.UTF_16) {
      foldLatin1(bytes, leads.list(set));
    } else if (folding == Folding.UTF_8) {
      foldUtf8(bytes, length, leads.list(set));
      if (gaps > 0) {
        closeGaps(block, bytes);
      }
    }
  }

  /** Returns where a position of the folded block was before folding. */
  int unfoldedPosition(int position) {
    if (gaps == 0) {
      return position;
    }
    int found = Arrays.binarySearch(gapPositions, 0, gaps, position);
    return position + lostInFirst(found >= 0 ? found + 1 : -found - 1);
  }

  private void foldLatin1(byte[] bytes, int count) {
    int[] positions = leads.positions();
    for (int i = 0; i < count; i++) {
      bytes[positions[i]] = (byte) CaseFolding.fold(bytes[positions[i]] & 0xFF);
    }
  }

  private void foldUtf8(byte[] bytes, int length, int count) {
    int[] positions = leads.positions();
    char[] pairs = Pairs.FOLDED;
    bytes[length] = 0; // what lies past the block must not complete its last character
    for (int i = 0; i < count; i++) {
      int at = positions[i];

      char folded = pairs[((bytes[at] & 0x3F) << 8) | (bytes[at + 1] & 0xFF)];
      if (folded == Pairs.UNDECIDED) {
        foldCharacter(bytes, at, length);
      } else {
        bytes[at] = (byte) (folded >> 8);
        bytes[at + 1] = (byte) folded;
      }
    }
  }

  private void foldCharacter(byte[] bytes, int at, int length) {
    int codePoint = Utf8.decode(bytes, at, length);
    int folded = CaseFolding.fold(codePoint);
    if (folded != codePoint) {
      int end = Utf8.encode(folded, bytes, at);
      int lost = at + Utf8.length(codePoint) - end;
      if (lost > 0) {
        noteGap(end, lost);
      }
    }
  }

  private void noteGap(int unfoldedPosition, int lost) {
    if (gaps == gapPositions.length) {
      gapPositions = Arrays.copyOf(gapPositions, 2 * gaps + 16);
      bytesLost = Arrays.copyOf(bytesLost, gapPositions.length);
    }
    gapPositions[gaps] = unfoldedPosition - lostInFirst(gaps);
    bytesLost[gaps] = lostInFirst(gaps) + lost;
    gaps++;
  }

  private void closeGaps(Block block, byte[] bytes) {
    int length = block.length() - lostInFirst(gaps);
    for (int gap = 0; gap < gaps; gap++) {
      int from = gapPositions[gap];
      int to = gap + 1 < gaps ? gapPositions[gap + 1] : length;
      System.arraycopy(bytes, from + bytesLost[gap], bytes, from, to - from);
    }
    int starts = Math.min(block.starts(), length);
    while (unfoldedPosition(starts - 1) >= block.starts()) {
      starts--;
    }
    block.fillBytes(length);
    block.setStarts(starts);
  }

  private int lostInFirst(int count) {
    return count == 0 ? 0 : bytesLost[count - 1];
  }

  /** Folds by a character's first two bytes, which settles Greek, Cyrillic, Han and most others. */
  private static final class Pairs {
    static final char UNDECIDED = 0;
    static final char[] FOLDED = build();

    private static char[] build() {
      char[] table = new char[0x40 << 8];
      for (int index = 0; index < table.length; index++) {
        byte[] pair = {(byte) (0xC0 | (index >> 8)), (byte) index};
        int codePoint = Utf8.decode(pair, 0, 2);
        // U+3000 to U+9FFF are kana and Han, which have no case.
        boolean caseless = pair[0] >= (byte) 0xE3 && pair[0] <= (byte) 0xE9;
        if (caseless
            || (codePoint != Utf8.INVALID
                && Utf8.encode(CaseFolding.fold(codePoint), pair, 0) == 2)) {
          table[index] = (char) ((pair[0] << 8) | (pair[1] & 0xFF));
        }
      }
      return table;
    }
  }
}
