package dev.bodkin.filter;

import dev.bodkin.engine.Bitmap;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Positions;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.Longs;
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

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final GramShape shape;
  private final int minLength;
  private final int stride;

  /** The table for strides up to eight. */
  private final byte[] cells;

  /** The table for longer strides, or of packed bits. */
  private final long[] wideCells;

  private final long mask;
  private final int shift;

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
      enter(hash(gram | filling, shift), stride - 1 - phase);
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
    // One loop a stride: with the stride a variable, they run at a fraction of the speed.
    if (cells.length == 0) {
      everyBytePacked(text, from, bits, count, wideCells, mask, shift);
    } else if (stride == 1) {
      everyByte(text, from, bits, count, cells, mask, shift);
    } else if (stride == 2) {
      everySecond(text, from, bits, count, cells, mask, shift);
    } else if (stride == 4) {
      everyFourth(text, from, bits, count, cells, mask, shift);
    } else {
      everyEighth(text, from, bits, count, cells, mask, shift);
    }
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
              ? eightOfOne(text, at, cells, mask, shift)
              : eightPacked(text, at, wideCells, mask, shift);
      case 2 -> fourOfTwo(text, at, cells, mask, shift);
      case 4 -> twoOfFour(text, at, cells, mask, shift);
      default -> probe(text, at, cells, mask, shift);
    };
  }

  private static void everyByte(
      byte[] text, int from, byte[] bits, int count, byte[] cells, long mask, int shift) {
    for (int i = 0; i < count; i++) {
      bits[i] = (byte) eightOfOne(text, from + i * 8, cells, mask, shift);
    }
  }

  private static void everySecond(
      byte[] text, int from, byte[] bits, int count, byte[] cells, long mask, int shift) {
    for (int i = 0; i < count; i++) {
      bits[i] = (byte) fourOfTwo(text, from + i * 8, cells, mask, shift);
    }
  }

  private static void everyFourth(
      byte[] text, int from, byte[] bits, int count, byte[] cells, long mask, int shift) {
    for (int i = 0; i < count; i++) {
      bits[i] = (byte) twoOfFour(text, from + i * 8, cells, mask, shift);
    }
  }

  private static void everyEighth(
      byte[] text, int from, byte[] bits, int count, byte[] cells, long mask, int shift) {
    for (int i = 0; i < count; i++) {
      bits[i] = (byte) probe(text, from + i * 8, cells, mask, shift);
    }
  }

  private static void everyBytePacked(
      byte[] text, int from, byte[] bits, int count, long[] cells, long mask, int shift) {
    for (int i = 0; i < count; i++) {
      bits[i] = (byte) eightPacked(text, from + i * 8, cells, mask, shift);
    }
  }

  private void sparsely(byte[] text, int from, int starts, Positions candidates) {
    candidates.clear();
    for (int start = 0; start < starts; start += stride) {
      long found =
          wideCells[hash(Longs.get(text, from + start) & mask, shift) & (wideCells.length - 1)];
      for (; found != 0; found &= found - 1) {
        candidates.add(start + Long.numberOfTrailingZeros(found));
      }
    }
    candidates.setBelow(candidates.size(), starts);
  }

  private static int eightPacked(byte[] text, int at, long[] cells, long mask, int shift) {
    int found = probeBit(text, at + 7, cells, mask, shift);
    found = 2 * found + probeBit(text, at + 6, cells, mask, shift);
    found = 2 * found + probeBit(text, at + 5, cells, mask, shift);
    found = 2 * found + probeBit(text, at + 4, cells, mask, shift);
    found = 2 * found + probeBit(text, at + 3, cells, mask, shift);
    found = 2 * found + probeBit(text, at + 2, cells, mask, shift);
    found = 2 * found + probeBit(text, at + 1, cells, mask, shift);
    return 2 * found + probeBit(text, at, cells, mask, shift);
  }

  private static int eightOfOne(byte[] text, int at, byte[] cells, long mask, int shift) {
    int found = probe(text, at + 7, cells, mask, shift);
    found = 2 * found + probe(text, at + 6, cells, mask, shift);
    found = 2 * found + probe(text, at + 5, cells, mask, shift);
    found = 2 * found + probe(text, at + 4, cells, mask, shift);
    found = 2 * found + probe(text, at + 3, cells, mask, shift);
    found = 2 * found + probe(text, at + 2, cells, mask, shift);
    found = 2 * found + probe(text, at + 1, cells, mask, shift);
    return 2 * found + probe(text, at, cells, mask, shift);
  }

  private static int fourOfTwo(byte[] text, int at, byte[] cells, long mask, int shift) {
    int found = probe(text, at + 6, cells, mask, shift);
    found = 4 * found + probe(text, at + 4, cells, mask, shift);
    found = 4 * found + probe(text, at + 2, cells, mask, shift);
    return 4 * found + probe(text, at, cells, mask, shift);
  }

  private static int twoOfFour(byte[] text, int at, byte[] cells, long mask, int shift) {
    return 16 * probe(text, at + 4, cells, mask, shift) + probe(text, at, cells, mask, shift);
  }

  private static int probe(byte[] text, int at, byte[] cells, long mask, int shift) {
    // The last mask changes nothing, but shows the compiler that the index is in range.
    return cells[hash(Longs.get(text, at) & mask, shift) & (cells.length - 1)] & 0xFF;
  }

  private static int probeBit(byte[] text, int at, long[] cells, long mask, int shift) {
    int hash = hash(Longs.get(text, at) & mask, shift);
    return (int) (cells[(hash >>> 6) & (cells.length - 1)] >>> hash) & 1;
  }

  private long cellOf(long gram) {
    int hash = hash(gram & mask, shift);
    if (cells.length > 0) {
      return cells[hash & (cells.length - 1)] & 0xFF;
    }
    return stride == 1
        ? (wideCells[(hash >>> 6) & (wideCells.length - 1)] >>> hash) & 1
        : wideCells[hash & (wideCells.length - 1)];
  }

  private static int hash(long gram, int shift) {
    return (int) ((gram * GOLDEN_RATIO) >>> shift);
  }

  @Override
  public String describe() {
    return "hashed " + shape.q() + "-grams, stride " + stride;
  }
}
