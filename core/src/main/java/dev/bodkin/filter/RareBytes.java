package dev.bodkin.filter;

import dev.bodkin.engine.Bitmap;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Marks;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.ByteTest;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Lanes;
import dev.bodkin.kernel.Longs;
import dev.bodkin.kernel.Routine;
import java.util.List;

/**
 * The filter for one pattern: a start passes if the text has a few of the pattern's rarest bytes at
 * their offsets. Two are often enough. DNA has no rare bytes, and takes up to three tests of three.
 */
public final class RareBytes implements Filter.Stepping {
  private final int length;
  private final ByteTest[] tests;

  /** Takes the pattern's length, and tests that must all pass. */
  public RareBytes(int length, List<ByteTest> tests) {
    this.length = length;
    this.tests = tests.toArray(new ByteTest[0]);
  }

  @Override
  public void find(Block block, Workspace workspace) {
    int starts = block.startsFor(length);
    if (starts == 0) {
      workspace.candidates.clear();
      return;
    }
    byte[] text = block.rawBytes();
    int from = block.rawOffset();
    Kernel kernel = Routine.ONE_PATTERN.kernel();
    if (kernel != null) {
      byte[] bits = workspace.bitmap.resize(starts);
      int left = -1;
      for (int i = 0; i < tests.length && left != 0; i++) {
        left = kernel.keep(text, from, tests[i], i == 0 ? -1 : 0, bits, Bitmap.words(starts));
      }
      workspace.bitmap.list(workspace.candidates, left);
      return;
    }
    long[] marks = workspace.marks.resize(starts);
    if (tests[0].c() == tests[0].b()) {
      Lanes.markTwo(text, from, tests[0], marks, Marks.longs(starts));
    } else {
      Lanes.mark(text, from, tests[0], marks, Marks.longs(starts));
    }
    for (int i = 1; i < tests.length; i++) {
      Lanes.keep(text, from, tests[i], marks, Marks.longs(starts));
    }
    workspace.marks.list(workspace.candidates, workspace.bitmap);
  }

  @Override
  public int next(byte[] text, int from, int limit) {
    ByteTest test = tests[0];
    long x = Lanes.spread(test.x());
    long y = Lanes.spread(test.y());
    long z = Lanes.spread(test.z());
    long heeded = Lanes.spread(test.heeded() & 0x7F);
    for (int left = limit - from; left > 0; left -= Long.BYTES) {
      int at = limit - left;
      long difference =
          (Longs.getPadded(text, at + test.a()) ^ x)
              | (Longs.getPadded(text, at + test.b()) ^ y)
              | (Longs.getPadded(text, at + test.c()) ^ z);
      long marks = (Lanes.MARKS - (difference & heeded)) & Lanes.MARKS;
      if (marks != 0) {
        int lane = Long.numberOfTrailingZeros(marks) / Byte.SIZE;
        return lane < left ? at + lane : -1;
      }
    }
    return -1;
  }

  @Override
  public String describe() {
    return "rare bytes";
  }
}
