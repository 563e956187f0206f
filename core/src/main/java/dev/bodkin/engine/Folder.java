package dev.bodkin.engine;

/** Folds the case of a stretch of a block. No unit moves. */
public interface Folder {
  /**
   * Writes the folded units {@code [from, to)} of a block, which begins at {@code offset} in {@code
   * source}, to the same places of another array. It may fold up to seven more.
   */
  void fold(byte[] source, int offset, byte[] target, int from, int to);

  /** Folds {@code chars[from, to)} in place. */
  void fold(char[] chars, int from, int to);
}
