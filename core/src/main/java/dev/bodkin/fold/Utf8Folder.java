package dev.bodkin.fold;

import dev.bodkin.engine.Block;
import dev.bodkin.kernel.Lanes;
import dev.bodkin.kernel.Longs;
import dev.bodkin.unicode.CaseFolding;
import dev.bodkin.unicode.Utf8;
import java.util.Arrays;

/**
 * Folds a whole block of UTF-8 in which characters may get shorter, as the Kelvin sign does. The
 * gaps that they leave are closed and noted, so that positions can be mapped back.
 */
public final class Utf8Folder {
  /** For each gap, the folded position at which it was closed. */
  private int[] gapPositions = new int[0];

  /** For each gap, the bytes lost in it and all gaps before it. */
  private int[] bytesLost = new int[0];

  private int gaps;

  /** Forgets the last block, so that positions map to themselves. */
  public void clear() {
    gaps = 0;
  }

  /** Replaces a block's bytes with their folded form. */
  public void fold(Block block) {
    gaps = 0;
    byte[] source = block.rawBytes();
    int at = block.rawOffset();
    int end = at + block.length();
    byte[] target = block.fillBytes(block.length()); // it may be the source, but never gets ahead
    int length = 0;
    while (at < end) {
      long lanes = Longs.get(source, at);
      if ((lanes & Lanes.MARKS) == 0 && end - at >= Long.BYTES) {
        Longs.set(target, length, StretchFolder.foldAscii(lanes));
        at += Long.BYTES;
        length += Long.BYTES;
        continue;
      }
      int codePoint = Utf8.decode(source, at, end);
      if (codePoint == Utf8.INVALID) {
        target[length++] = source[at];
      } else {
        int folded = CaseFolding.fold(codePoint);
        length = Utf8.encode(folded, target, length);
        if (Utf8.length(folded) < Utf8.length(codePoint)) {
          noteGap(length, Utf8.length(codePoint) - Utf8.length(folded));
        }
      }
      at += Utf8.length(codePoint);
    }
    int starts = Math.min(block.starts(), length);
    while (unfoldedPosition(starts - 1) >= block.starts()) {
      starts--;
    }
    block.fillBytes(length);
    block.setStarts(starts);
  }

  /** Tells whether any position has moved. */
  public boolean hasGaps() {
    return gaps > 0;
  }

  /** Returns where a position of the folded block was before folding. */
  public int unfoldedPosition(int position) {
    if (gaps == 0) {
      return position;
    }
    int found = Arrays.binarySearch(gapPositions, 0, gaps, position);
    return position + lostInFirst(found >= 0 ? found + 1 : -found - 1);
  }

  private void noteGap(int position, int lost) {
    if (gaps == gapPositions.length) {
      gapPositions = Arrays.copyOf(gapPositions, 2 * gaps + 16);
      bytesLost = Arrays.copyOf(bytesLost, gapPositions.length);
    }
    gapPositions[gaps] = position;
    bytesLost[gaps] = lostInFirst(gaps) + lost;
    gaps++;
  }

  private int lostInFirst(int count) {
    return count == 0 ? 0 : bytesLost[count - 1];
  }
}
