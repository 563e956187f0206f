package dev.bodkin.filter;

import dev.bodkin.engine.Bitmap;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Marks;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.ByteTest;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Lanes;
import dev.bodkin.kernel.PairTest;
import dev.bodkin.kernel.Routine;
import java.util.Arrays;
import java.util.List;

/**
 * The filter for a handful of patterns: the rare bytes of each, in a pass over the block for every
 * two of them. Patterns that need three bytes to be rare have a pass each.
 */
public final class FewPatterns implements Filter {
  /** Every offset is below this, which keeps the reads within a block's slack. */
  public static final int WINDOW = 16;

  private final int minLength;
  private final PairTest[] pairs;
  private final ByteTest[] singles;

  /** Takes the length of the shortest pattern, and tests of which any may pass. */
  public FewPatterns(int minLength, List<PairTest> pairs, List<ByteTest> singles) {
    this.minLength = minLength;
    this.pairs = pairs.toArray(new PairTest[0]);
    this.singles = singles.toArray(new ByteTest[0]);
  }

  @Override
  public void find(Block block, Workspace workspace) {
    int starts = block.startsFor(minLength);
    byte[] text = block.rawBytes();
    int from = block.rawOffset();
    Kernel kernel = singles.length == 0 ? Routine.FEW_PATTERNS.kernel() : null;
    if (kernel != null) {
      byte[] bits = workspace.bitmap.reset(starts);
      for (int i = 0; i < pairs.length; i += 2) {
        PairTest other = pairs[Math.min(i + 1, pairs.length - 1)];
        kernel.add(text, from, pairs[i], other, bits, Bitmap.words(starts));
      }
      workspace.bitmap.list(workspace.candidates);
      return;
    }
    long[] marks = workspace.marks.resize(starts);
    int count = Marks.longs(starts);
    if (singles.length == 0) {
      Arrays.fill(marks, 0, count, 0);
    } else {
      Lanes.mark(text, from, singles[0], marks, count);
    }
    for (int i = 1; i < singles.length; i++) {
      Lanes.add(text, from, singles[i], marks, count);
    }
    for (PairTest pair : pairs) {
      Lanes.add(text, from, pair, marks, count);
    }
    workspace.marks.list(workspace.candidates, workspace.bitmap);
  }

  @Override
  public String describe() {
    return "rare bytes of each pattern, in " + (pairs.length + singles.length) + " passes";
  }
}
