package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.Engine;
import dev.bodkin.engine.Workspace;

/** The filter of the moment. It may be exchanged for a better one between any two calls. */
public interface FilterSource extends Filter {
  /** Is shown each block after its candidates were verified. It may use those up. */
  void review(Block block, Workspace workspace);

  /** Builds a filter for short searches. */
  Filter.Stepping stepping();

  /** As {@link Engine#warmUp}. */
  void warmUp(long deadline);

  /** As {@link Engine#kernels}. */
  Engine.Kernels kernels();

  /** Returns the most that its filters, and one for short searches, can take together. */
  long maxBytes();
}
