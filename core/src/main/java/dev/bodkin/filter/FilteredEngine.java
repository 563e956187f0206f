package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.Engine;
import dev.bodkin.engine.Hits;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.Routine;
import java.util.List;
import java.util.StringJoiner;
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
public final class FilteredEngine implements Engine {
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
      String name, Supplier<Engine> builder, int workPerUnit, long workToBuild) {}

  private final Stage[] stages;
  private final Fallback fallback;
  private volatile @Nullable Engine built;

  /** What the filters may still overspend. Threads race on it, which only delays the build. */
  private volatile long patience;

  /** Takes the stages in ascending order of their patterns' lengths. */
  public FilteredEngine(List<Stage> stages, Fallback fallback) {
    this.stages = stages.toArray(new Stage[0]);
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
    linearEngine().find(block, workspace);
  }

  @Override
  public boolean mayOccur(byte[] text, int from, int to) {
    for (Stage stage : stages) {
      if (stage.mayOccur(text, from, to)) {
        return true;
      }
    }
    return false;
  }

  private boolean filterWithinBudget(Block block, Workspace workspace) {
    long budget =
        workspace.work + (long) fallback.workPerUnit() * (block.length() + MIN_BUDGET_UNITS);
    long credit = built == null ? patience : 0;
    boolean finished = runStages(block, workspace, budget + credit);
    if (credit > 0 && workspace.work > budget) {
      patience = Math.max(0, credit - (workspace.work - budget));
    }
    return finished;
  }

  private boolean runStages(Block block, Workspace workspace, long workLimit) {
    if (stages.length == 1) {
      return stages[0].find(block, workspace, workLimit);
    }
    Hits hits = workspace.hits;
    hits.beginOffers(block.starts());
    for (Stage stage : stages) {
      if (!stage.find(block, workspace, workLimit)) {
        return false;
      }
      hits.offerAdded();
    }
    hits.endOffers();
    return true;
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
  public void warmUp() {
    linearEngine();
    for (Stage stage : stages) {
      Routine routine = stage.routine();
      if (routine != null) {
        routine.warmUp();
      }
    }
  }

  @Override
  public String describe() {
    StringJoiner filters = new StringJoiner(" + ", "", "; " + fallback.name() + " in reserve");
    for (Stage stage : stages) {
      filters.add(stage.filter(0).describe());
    }
    return filters.toString();
  }

  @Override
  public Kernels kernels() {
    String reason = "hashed q-grams, which need no vectors, suit these patterns best";
    for (Stage stage : stages) {
      Routine routine = stage.routine();
      if (routine != null && !routine.whyScalar().isEmpty()) {
        reason = routine.whyScalar();
      } else if (routine != null && !(stage.filter(0) instanceof QGrams)) {
        return new Kernels(routine.kernel(0).name(), "");
      }
    }
    return Kernels.scalar(reason);
  }
}
