package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.Marks;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.ByteTest;
import dev.bodkin.kernel.Lanes;
import dev.bodkin.kernel.PairTest;
import dev.bodkin.kernel.Pass;
import java.util.ArrayList;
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
  private final boolean clears;
  private final List<Pass<long[]>> passes = new ArrayList<>();

  private FewPatterns(int minLength, boolean clears) {
    this.minLength = minLength;
    this.clears = clears;
  }

  /** Takes the length of the shortest pattern, and a test for every two. */
  public static FewPatterns inPairs(int minLength, List<PairTest> tests) {
    FewPatterns filter = new FewPatterns(minLength, true);
    for (PairTest test : tests) {
      filter.passes.add(Lanes.adding(test));
    }
    return filter;
  }

  /** Takes the length of the shortest pattern, and a test for each. */
  public static FewPatterns oneByOne(int minLength, List<ByteTest> tests) {
    FewPatterns filter = new FewPatterns(minLength, false);
    for (ByteTest test : tests) {
      filter.passes.add(filter.passes.isEmpty() ? Lanes.marking(test) : Lanes.adding(test));
    }
    return filter;
  }

  @Override
  public void find(Block block, Workspace workspace) {
    int starts = block.startsFor(minLength);
    long[] marks = workspace.marks.resize(starts);
    int count = Marks.longs(starts);
    if (clears) {
      Arrays.fill(marks, 0, count, 0);
    }
    for (int i = 0; i < passes.size(); i++) {
      passes.get(i).run(block.rawBytes(), block.rawOffset(), marks, count);
    }
    workspace.marks.list(workspace.candidates, workspace.bitmap);
  }

  @Override
  public String describe() {
    return "rare bytes of each pattern, in "
        + passes.size()
        + (passes.size() == 1 ? " pass" : " passes");
  }
}
