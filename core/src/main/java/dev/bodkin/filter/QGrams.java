package dev.bodkin.filter;

import dev.bodkin.engine.Bitmap;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Positions;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.Longs;
import dev.bodkin.kernel.Pass;
import dev.bodkin.pattern.PatternSet;
import dev.bodkin.pattern.Spellings;

/**
 * Rabin-Karp's idea at machine speed: hash q bytes of the text every {@code stride} bytes, with one
 * multiplication, and look the hash up.
 *
 * <p>The q-grams at {@code stride} offsets of each pattern are in the table, in every spelling, so
 * every occurrence is met by exactly one probe. A cell holds one bit for each of those offsets, in
 * the order in which the bitmap wants them: no probe branches.
 */
public final class QGrams implements Filter.Stepping {
  /** With a stride of one and a table this large, a cell is a bit and not a byte. */
  public static final int PACKED_BITS = 17;

  private final GramShape shape;
  private final int minLength;
  private final int stride;

  /** The table for strides up to eight. */
  private final byte[] cells;

  /** The table for longer strides, or of packed bits. */
  private final long[] wideCells;

  private final long mask;
  private final int shift;
  private final Pass<byte[]> pass;

  /** Indexes a group. Every q-gram of the shape must begin within the shortest member. */
  public QGrams(Group group, GramShape shape) {
    this.shape = shape;
    minLength = group.minLength();
    stride = shape.stride();
    boolean packed = stride == 1 && shape.tableBits() >= PACKED_BITS;
    int size = 1 << shape.tableBits();
    cells = new byte[packed || stride > Byte.SIZE ? 0 : size];
    wideCells = new long[packed ? size / Long.SIZE : stride > Byte.SIZE ? size : 0];
    mask = shape.mask();
    shift = Long.SIZE - shape.tableBits();
    pass =
        switch (stride) {
          case 1 ->
              packed
                  ? GramProbes.everyBytePacked(wideCells, mask, shift)
                  : GramProbes.everyByte(cells, mask, shift);
          case 2 -> GramProbes.everySecond(cells, mask, shift);
          case 4 -> GramProbes.everyFourth(cells, mask, shift);
          default -> GramProbes.everyEighth(cells, mask, shift);
        };
    int[] choices = new int[stride + shape.q()];
    for (int member = 0; member < group.size(); member++) {
      enterMember(group, member, choices);
    }
  }

  private void enterMember(Group group, int member, int[] choices) {
    PatternSet patterns = group.patterns();
    int known = Math.min(stride + shape.q() - 1, group.length(member) - shape.offset());
    for (int i = 0; i < known && group.isSpelled(); i++) {
      choices[i] = group.choices(member, shape.offset() + i);
    }
    int at = patterns.offset(group.ranks()[member]) + shape.offset();
    for (int phase = 0; phase < stride; phase++) {
      int places = Math.min(shape.q(), known - phase);
      long missing = places == Long.BYTES ? 0 : mask & (-1L << (places * Byte.SIZE));
      long gram = Longs.get(patterns.lowBytes(), at + phase) & mask & ~missing;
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
      enter(GramProbes.hash(gram | filling, shift), stride - 1 - phase);
      filling = (filling - missing) & missing;
    } while (filling != 0);
  }

  private void enter(int hash, int bit) {
    if (cells.length > 0) {
      cells[hash & (cells.length - 1)] |= (byte) (1 << bit);
    } else if (stride == 1) {
      wideCells[(hash >>> 6) & (wideCells.length - 1)] |= 1L << hash;
    } else {
      wideCells[hash & (wideCells.length - 1)] |= 1L << bit;
    }
  }

  @Override
  public void find(Block block, Workspace workspace) {
    int starts = block.startsFor(minLength);
    byte[] text = block.rawBytes();
    int from = block.rawOffset() + shape.offset() + stride - 1;
    if (stride > Byte.SIZE) {
      sparsely(text, from, starts, workspace.candidates);
      return;
    }
    byte[] bits = workspace.bitmap.resize(starts);
    int count = Bitmap.words(starts) * Long.BYTES;
    pass.run(text, from, bits, count);
    workspace.bitmap.list(workspace.candidates);
  }

  @Override
  public int next(byte[] text, int from, int limit) {
    int lead = shape.offset() + stride - 1;
    int start = from;
    // Eight starts a step, for as long as their probes stay within the array.
    int end =
        stride > Byte.SIZE
            ? from
            : Math.min(limit, text.length - lead - 2 * Long.BYTES + stride + 1);
    for (; start < end; start += Long.BYTES) {
      int found = eight(text, start + lead);
      if (found != 0) {
        return below(limit, start, found);
      }
    }
    for (int left = limit - start; left > 0; left -= stride) {
      long found = cellOf(Longs.getPadded(text, limit - left + lead));
      if (found != 0) {
        return below(limit, limit - left, found);
      }
    }
    return -1;
  }

  private static int below(int limit, int start, long found) {
    int first = Long.numberOfTrailingZeros(found);
    return first < limit - start ? start + first : -1;
  }

  private int eight(byte[] text, int at) {
    return switch (stride) {
      case 1 ->
          cells.length > 0
              ? GramProbes.eightOfOne(text, at, cells, mask, shift)
              : GramProbes.eightPacked(text, at, wideCells, mask, shift);
      case 2 -> GramProbes.fourOfTwo(text, at, cells, mask, shift);
      case 4 -> GramProbes.twoOfFour(text, at, cells, mask, shift);
      default -> GramProbes.probe(text, at, cells, mask, shift);
    };
  }

  private void sparsely(byte[] text, int from, int starts, Positions candidates) {
    candidates.clear();
    for (int start = 0; start < starts; start += stride) {
      long found =
          wideCells[
              GramProbes.hash(Longs.get(text, from + start) & mask, shift)
                  & (wideCells.length - 1)];
      for (; found != 0; found &= found - 1) {
        candidates.add(start + Long.numberOfTrailingZeros(found));
      }
    }
    candidates.setBelow(candidates.size(), starts);
  }

  private long cellOf(long gram) {
    int hash = GramProbes.hash(gram & mask, shift);
    if (cells.length > 0) {
      return cells[hash & (cells.length - 1)] & 0xFF;
    }
    return stride == 1
        ? (wideCells[(hash >>> 6) & (wideCells.length - 1)] >>> hash) & 1
        : wideCells[hash & (wideCells.length - 1)];
  }

  @Override
  public String describe() {
    return "hashed " + shape.q() + "-grams, stride " + stride;
  }
}
