package dev.bodkin.scan;

import dev.bodkin.engine.Block;
import dev.bodkin.pattern.Folding;

/**
 * The part of the caller's input that is at hand: the units at indexes {@code [from, to)}. Nothing
 * outside them is ever taken into account. An input is reused from search to search.
 *
 * @param <A> the array type of its units
 */
abstract sealed class Input<A> permits ByteInput, TextInput {
  int from;
  int to;

  /** The caller's offset of index 0. */
  long origin;

  final void setRange(int from, int to) {
    this.from = from;
    this.to = to;
    origin = 0;
  }

  /** Becomes a range of an array. */
  abstract void wrap(A array, int from, int to);

  abstract A allocate(int length);

  /** Tells whether a block can be the input itself, with no copy. */
  boolean isViewable() {
    return false;
  }

  /** Lets go of the caller's data. */
  abstract void clear();

  /** Fills a block with the folded units {@code [start, end)}, of which so many are starts. */
  abstract void load(Block block, int start, int starts, int end, Folding folding);

  /** Returns the index of a position in the block that was loaded last. */
  abstract int indexOf(int position);

  /** Tells whether no match may start or end at an index, because it is inside a character. */
  abstract boolean splitsCharacter(int index, Folding folding);

  /** Returns the code point that ends at an index, or a negative number if there is none. */
  abstract int codePointBefore(int index);

  /** Returns the code point that starts at an index, or a negative number if there is none. */
  abstract int codePointAt(int index);
}
