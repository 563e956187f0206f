package dev.bodkin.filter;

import dev.bodkin.engine.Bitmap;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Routine;
import dev.bodkin.kernel.ScalarKernel;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Filters and verifies one group of patterns, with the filter that suits the kernel of the moment.
 */
public final class Stage {
  private final int minLength;
  private final Verifier verifier;
  private final Filter scalarFilter;
  private final @Nullable Routine routine;
  private final Function<Kernel, Filter> chooseFilter;
  private volatile @Nullable Filter vectorFilter;

  /**
   * Sets a stage up.
   *
   * @param routine the routine whose vector form could serve the group, if any
   * @param chooseFilter gives the best filter for a kernel
   */
  public Stage(
      int minLength,
      Verifier verifier,
      @Nullable Routine routine,
      Function<Kernel, Filter> chooseFilter) {
    this.minLength = minLength;
    this.verifier = verifier;
    this.routine = routine;
    this.chooseFilter = chooseFilter;
    scalarFilter = chooseFilter.apply(ScalarKernel.INSTANCE);
  }

  /** Adds the group's hits, or returns false if the work passed the limit. */
  boolean find(Block block, Workspace workspace, long workLimit) {
    int starts = block.startsFor(minLength);
    if (starts == 0) {
      return true;
    }
    Bitmap candidates = workspace.candidates;
    int count =
        candidates.list(filter(starts).mark(block, candidates.reset(starts), Bitmap.words(starts)));
    return count == 0
        || verifier.verify(block, candidates.positions(), count, workspace, workLimit);
  }

  /** Returns false only if none of the group occurs in a range of bytes. */
  boolean mayOccur(byte[] text, int from, int to) {
    for (int at = from; at <= to - minLength; at += Long.SIZE) {
      int starts = Math.min(Long.SIZE, to - minLength - at + 1);
      long candidates = scalarFilter.markWord(text, at, starts) & (-1L >>> -starts);
      for (; candidates != 0; candidates &= candidates - 1) {
        if (verifier.mayMatch(text, at + Long.numberOfTrailingZeros(candidates))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the filter to run on so many starts now. */
  Filter filter(int starts) {
    Kernel kernel = routine == null ? ScalarKernel.INSTANCE : routine.kernel(starts);
    if (kernel instanceof ScalarKernel) {
      return scalarFilter;
    }
    Filter filter = vectorFilter;
    if (filter == null) {
      filter = chooseFilter.apply(kernel);
      vectorFilter = filter;
    }
    return filter;
  }

  @Nullable Routine routine() {
    return routine;
  }
}
