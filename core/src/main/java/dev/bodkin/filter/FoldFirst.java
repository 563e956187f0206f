package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.Workspace;

/** Folds the whole block for a filter. That pays when a large set has too many spellings. */
public record FoldFirst(Filter filter) implements Filter {
  @Override
  public void find(Block block, Workspace workspace) {
    block.foldAll();
    filter.find(block, workspace);
  }

  @Override
  public long bytes() {
    return filter.bytes();
  }

  @Override
  public String describe() {
    return filter.describe() + ", after folding";
  }
}
