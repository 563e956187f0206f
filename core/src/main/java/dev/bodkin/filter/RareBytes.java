package dev.bodkin.filter;

import dev.bodkin.engine.Bitmap;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Marks;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.ByteTest;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Lanes;
import dev.bodkin.kernel.Longs;
import dev.bodkin.kernel.Pass;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filter for one pattern: a start passes if the text has a few of the pattern's rarest bytes at
 * their offsets. Two are often enough. DNA has no rare bytes, and takes up to three tests of three.
 */
public final class RareBytes implements Filter.Stepping {
  private final int length;
  private final ByteTest test;
  private final List<Pass<byte[], long[]>> passes = new ArrayList<>();
  private final List<Pass<byte[], byte[]>> vectorPasses = new ArrayList<>();

  /** Takes the pattern's length, tests that must all pass, and the kernel if it is to be used. */
  public RareBytes(int length, List<ByteTest> tests, @Nullable Kernel kernel) {
    this.length = length;
    test = tests.get(0);
    for (ByteTest each : tests) {
      if (kernel != null) {
        vectorPasses.add(kernel.testing(each));
      } else if (!passes.isEmpty()) {
        passes.add(Lanes.keeping(each));
      } else {
        passes.add(each.c() == each.b() ? Lanes.markingTwo(each) : Lanes.marking(each));
      }
    }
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
    if (vectorPasses.isEmpty()) {
      long[] marks = workspace.marks.resize(starts);
      for (int i = 0; i < passes.size(); i++) {
        passes.get(i).run(text, from, marks, Marks.longs(starts));
      }
      workspace.marks.list(workspace.candidates, workspace.bitmap);
      return;
    }
    int words = Bitmap.words(starts);
    vectorPasses.get(0).run(text, from, workspace.bitmap.resize(starts), words);
    for (int i = 1; i < vectorPasses.size(); i++) {
      vectorPasses.get(i).run(text, from, workspace.otherBitmap.resize(starts), words);
      workspace.bitmap.and(workspace.otherBitmap);
    }
    workspace.bitmap.list(workspace.candidates);
  }

  @Override
  public int next(byte[] text, int from, int limit) {
    int lastStep = limit - Long.BYTES;
    if (lastStep < from) {
      return nextAmongFew(text, from, limit);
    }
    for (int at = from; at < lastStep; at += Long.BYTES) {
      long marks = marksAt(text, at);
      if (marks != 0) {
        return at + Long.numberOfTrailingZeros(marks) / Byte.SIZE;
      }
    }
    // The last step overlaps the one before it.
    long marks = marksAt(text, lastStep);
    return marks == 0 ? -1 : lastStep + Long.numberOfTrailingZeros(marks) / Byte.SIZE;
  }

  private long marksAt(byte[] text, int at) {
    long difference =
        (Longs.get(text, at + test.a()) ^ Lanes.spread(test.x()))
            | (Longs.get(text, at + test.b()) ^ Lanes.spread(test.y()))
            | (Longs.get(text, at + test.c()) ^ Lanes.spread(test.z()));
    return (Lanes.MARKS - (difference & Lanes.spread(test.heeded() & 0x7F))) & Lanes.MARKS;
  }

  private int nextAmongFew(byte[] text, int from, int limit) {
    for (int at = from; at < limit; at++) {
      int difference =
          (text[at + test.a()] ^ test.x())
              | (text[at + test.b()] ^ test.y())
              | (text[at + test.c()] ^ test.z());
      if ((difference & test.heeded()) == 0) {
        return at;
      }
    }
    return -1;
  }

  @Override
  public String describe() {
    return "rare bytes";
  }
}
