package dev.bodkin.sequence;

/**
 * A few hundred thousand letters of a {@link Search}, which any one thread may search while others
 * search other batches.
 */
public final class Batch {
  /** Runs the steps that pass hits to the search's consumer. */
  @FunctionalInterface
  public interface Steps {
    /**
     * Runs a step, now or later. All steps of a search must run one at a time, each seeing the
     * effects of the last: a batch's in the order given, and after those of all earlier batches.
     *
     * @param bytes about how much memory the step holds until it has run
     */
    void run(Runnable step, long bytes);
  }

  private final Chunk chunk;
  private final Chunker chunker;
  private final Plan plan;
  private final Delivery delivery;
  private final int maxPlaces;
  private final int size;
  private boolean searched;

  Batch(Chunk chunk, Chunker chunker, Plan plan, Delivery delivery, int maxPlaces) {
    this.chunk = chunk;
    this.chunker = chunker;
    this.plan = plan;
    this.delivery = delivery;
    this.maxPlaces = maxPlaces;
    size = chunk.owned;
  }

  /** Returns the input's alphabet, as it was set or recognised. All its batches have the same. */
  public Alphabet alphabet() {
    return plan.probes.alphabet;
  }

  /** Returns about how many letters the batch has, for showing progress. */
  public int size() {
    return size;
  }

  /**
   * Searches the batch. However dense the hits, a step holds a bounded number of them.
   *
   * @throws IllegalStateException if it has been searched before
   */
  public void search(Steps steps) {
    if (searched) {
      throw new IllegalStateException("a batch is searched once");
    }
    searched = true;
    boolean held = false;
    int from = 0;
    int width = size;
    while (from < size) {
      int to = Math.min(size, from + width);
      Places places = plan.search(chunk, from, to, width == 1 ? Integer.MAX_VALUE : maxPlaces);
      if (places.isFull()) {
        width = Math.max(1, width / 4);
        continue;
      }
      long[] sorted = places.sorted();
      if (sorted.length > 0) {
        held = true;
        steps.run(() -> delivery.deliver(chunk, sorted), (long) Long.BYTES * sorted.length);
      } else {
        width = Math.min(size, 2 * width);
      }
      from = to;
    }
    if (held) {
      steps.run(() -> chunker.recycle(chunk), chunk.footprint());
    } else {
      chunker.recycle(chunk);
    }
  }
}
