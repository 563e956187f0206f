package dev.bodkin.engine;

/**
 * Finds patterns in one block. An engine is immutable and knows nothing of streams, case, words or
 * match kinds.
 */
public interface Engine {
  /**
   * Leaves in {@code workspace.hits}, for each of the block's starts at which a pattern occurs, the
   * longest such pattern, in order of start.
   */
  void find(Block block, Workspace workspace);

  /** Names the engine for people. */
  String describe();

  /** Returns the size of its tables. */
  long bytes();

  /** Returns the size to which they may grow. */
  default long maxBytes() {
    return bytes();
  }

  /** Names the kernel that would run now. */
  default Kernels kernels() {
    return Kernels.scalar("this engine has no vector kernel");
  }

  /**
   * Does now whatever would otherwise be done in the course of a search, until {@link
   * System#nanoTime} reaches a deadline for the kernels.
   */
  default void warmUp(long deadline) {}

  /** The kernel in use, and why it is scalar: the reason is empty if it is not. */
  record Kernels(String name, String whyScalar) {
    /** Returns the scalar kernel with a reason. */
    public static Kernels scalar(String reason) {
      return new Kernels("scalar", reason);
    }
  }
}
