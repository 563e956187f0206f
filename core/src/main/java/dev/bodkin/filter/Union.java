package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.Positions;
import dev.bodkin.engine.Workspace;

/** One filter for a set's short patterns and one for the rest, which those would weaken. */
public record Union(Filter first, Filter second) implements Filter {
  @Override
  public void find(Block block, Workspace workspace) {
    Positions candidates = workspace.candidates;
    first.find(block, workspace);
    int firstCount = candidates.size();
    int[] firsts = workspace.otherCandidates.reserve(firstCount);
    System.arraycopy(candidates.array(), 0, firsts, 0, firstCount);
    second.find(block, workspace);
    if (firstCount > 0) {
      merge(firsts, firstCount, candidates);
    }
  }

  /** Merges from the end, in place, and then closes the gap that common positions leave. */
  private static void merge(int[] others, int otherCount, Positions positions) {
    int total = positions.size() + otherCount;
    int[] own = positions.reserve(total);
    int i = positions.size() - 1;
    int j = otherCount - 1;
    int at = total;
    while (i >= 0 && j >= 0) {
      int difference = own[i] - others[j];
      own[--at] = others[j] + (difference & ~(difference >> 31));
      i -= ~difference >>> 31;
      j -= (difference - 1) >>> 31;
    }
    int rest = Math.max(i, j) + 1;
    System.arraycopy(own, at, own, rest, total - at);
    System.arraycopy(others, 0, own, 0, j + 1);
    positions.setBelow(rest + total - at, Integer.MAX_VALUE);
  }

  @Override
  public long bytes() {
    return first.bytes() + second.bytes();
  }

  @Override
  public String describe() {
    return first.describe() + " + " + second.describe();
  }
}
