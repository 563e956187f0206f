package dev.bodkin.pattern;

import dev.bodkin.unicode.CaseFolding;
import dev.bodkin.unicode.Utf8;

/** The patterns by id after case folding, with what folding reveals about their matches. */
final class FoldedPatterns {
  final char[] units;
  final int[] offsets;

  /** The most input units that one match can cover. */
  int span;

  /** Whether a pattern could match half a character, so that the edges of matches need a test. */
  boolean ragged;

  FoldedPatterns(PatternList patterns, Folding folding) {
    units = patterns.copyUnits();
    offsets = patterns.copyOffsets();
    int from = 0;
    for (int id = 0; id < patterns.size(); id++) {
      int to = offsets[id + 1];
      ragged |= Character.isLowSurrogate(units[from]) || Character.isHighSurrogate(units[to - 1]);
      span = Math.max(span, to - from);
      switch (folding) {
        case NONE -> {}
        case ASCII -> foldAscii(from, to);
        case UTF_16 -> CaseFolding.fold(units, from, to);
        case UTF_8 -> offsets[id + 1] = foldUtf8(from, to, offsets[id]);
      }
      from = to;
    }
  }

  int size() {
    return offsets.length - 1;
  }

  int length(int id) {
    return offsets[id + 1] - offsets[id];
  }

  private void foldAscii(int from, int to) {
    for (int i = from; i < to; i++) {
      units[i] = (char) CaseFolding.foldAscii(units[i]);
    }
  }

  /** Folds one pattern and moves it down to {@code target}, as earlier ones may have shrunk. */
  private int foldUtf8(int from, int to, int target) {
    byte[] bytes = new byte[to - from];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) units[from + i];
    }
    int length = 0;
    int excess = 0;
    int at = 0;
    while (at < bytes.length) {
      int codePoint = Utf8.decode(bytes, at, bytes.length);
      if (codePoint == Utf8.INVALID) {
        ragged = true;
        bytes[length++] = bytes[at];
      } else {
        int folded = CaseFolding.fold(codePoint);
        excess += CaseFolding.utf8Excess(folded);
        length = Utf8.encode(folded, bytes, length);
      }
      at += Utf8.length(codePoint);
    }
    for (int i = 0; i < length; i++) {
      units[target + i] = (char) (bytes[i] & 0xFF);
    }
    span = Math.max(span, length + excess);
    return target + length;
  }
}
