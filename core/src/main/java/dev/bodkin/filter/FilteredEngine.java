package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.CandidateEngine;
import dev.bodkin.engine.Engine;
import dev.bodkin.engine.Stepper;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.Pass;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The engine of {@code AUTO}: filters while they pay, and a linear algorithm when they do not.
 *
 * <p>Verifying a block may cost no more than the fallback would. If it does, it is abandoned, the
 * fallback does the block, and the filters rest for twice as many blocks as last time. So no block
 * costs more than a constant times its length, and a bad stretch of text does not slow what
 * follows.
 *
 * <p>Most searchers never need their fallback, and it can be large. It is built when the filters
 * have overspent, over all searches, about what building it costs.
 */
public final class FilteredEngine implements CandidateEngine {
  private static final int LONGEST_REST = 64;

  /** So that a few candidates in a tiny block are not held against the filter. */
  private static final int MIN_BUDGET_UNITS = 64;

  /**
   * The linear algorithm behind the filters.
   *
   * @param workPerUnit what it costs for each unit of text, in a verifier's units of work
   * @param workToBuild what it costs to build
   */
  public record Fallback(
      String name, Supplier<Engine> builder, int workPerUnit, long workToBuild, long maxBytes) {}

  private final FilterSource filters;
  private final Verifier verifier;
  private final Fallback fallback;
  private volatile @Nullable Engine built;

  /** Inlined together with the filters, the fallback's loop would lose half its speed. */
  private final Pass<Block, Workspace> linearPass =
      new Pass<>() {
        @Override
        protected void loop(Block block, int from, Workspace workspace, int count) {
          linearEngine().find(block, workspace);
        }
      };

  /** Made at the first need. Threads may race on it: its fields are final. */
  private @Nullable Steps steps;

  /** What the filters may still overspend. Threads race on it, which only delays the build. */
  private volatile long patience;

  /** Takes the three parts. */
  public FilteredEngine(FilterSource filters, Verifier verifier, Fallback fallback) {
    this.filters = filters;
    this.verifier = verifier;
    this.fallback = fallback;
    patience = fallback.workToBuild();
  }

  @Override
  public void find(Block block, Workspace workspace) {
    if (workspace.restingBlocks > 0) {
      workspace.restingBlocks--;
    } else if (filterWithinBudget(block, workspace)) {
      workspace.lastRest = 0;
      return;
    } else {
      workspace.restingBlocks = workspace.lastRest;
      workspace.lastRest = Math.min(LONGEST_REST, 2 * workspace.lastRest + 1);
      workspace.hits.clear();
    }
    block.foldAll();
    linearPass.run(block, 0, workspace, 0);
  }

  @Override
  public boolean findInCut(Block block, Workspace workspace) {
    workspace.ranOut = false;
    return filterWithinBudget(block, workspace) && !workspace.ranOut;
  }

  @Override
  public Stepper stepper() {
    Steps known = steps;
    return known != null ? known : newStepper();
  }

  private Stepper newStepper() {
    Steps made = new Steps(filters.stepping(), verifier);
    steps = made;
    return made;
  }

  private boolean filterWithinBudget(Block block, Workspace workspace) {
    long budget =
        workspace.work + (long) fallback.workPerUnit() * (block.length() + MIN_BUDGET_UNITS);
    long credit = built == null ? patience : 0;
    filters.find(block, workspace);
    int count = workspace.candidates.size();
    boolean finished =
        count == 0
            || verifier.verify(
                block, workspace.candidates.array(), count, workspace, budget + credit);
    filters.review(block, workspace);
    if (credit > 0 && workspace.work > budget) {
      patience = Math.max(0, credit - (workspace.work - budget));
    }
    return finished;
  }

  private Engine linearEngine() {
    Engine engine = built;
    if (engine == null) {
      synchronized (this) {
        engine = built;
        if (engine == null) {
          engine = fallback.builder().get();
          built = engine;
        }
      }
    }
    return engine;
  }

  @Override
  public void warmUp(long deadline) {
    filters.warmUp(deadline);
    stepper();
    linearEngine();
  }

  @Override
  public long bytes() {
    Engine linear = built;
    Steps known = steps;
    return verifier.bytes()
        + filters.bytes()
        + (linear == null ? 0 : linear.bytes())
        + (known == null ? 0 : known.filter.bytes());
  }

  @Override
  public long maxBytes() {
    return verifier.bytes() + filters.maxBytes() + fallback.maxBytes();
  }

  @Override
  public String describe() {
    return filters.describe() + "; " + fallback.name() + " in reserve";
  }

  @Override
  public Kernels kernels() {
    return filters.kernels();
  }

  private record Steps(Filter.Stepping filter, Verifier verifier) implements Stepper {
    @Override
    public int next(byte[] text, int from, int limit) {
      return filter.next(text, from, limit);
    }

    @Override
    public boolean mayMatch(byte[] text, int start) {
      return verifier.mayMatch(text, start);
    }

    @Override
    public int longestIn(byte[] text, int start, int end) {
      return verifier.longestIn(text, start, end);
    }

    @Override
    public int longestAt(Block block, int start, Workspace workspace) {
      return verifier.longestAt(block, start, workspace);
    }
  }
}
