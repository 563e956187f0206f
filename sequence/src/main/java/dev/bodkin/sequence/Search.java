package dev.bodkin.sequence;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One input, cut into batches so that several threads can search it. Reading is not thread-safe:
 * one thread at a time takes the next batch. {@link Locator#forEach} is the simple way for one
 * thread.
 */
public final class Search {
  private final Locator locator;
  private final Chunker chunker;
  private final Consumer<? super Hit> consumer;
  private @Nullable Plan plan;
  private @Nullable Delivery delivery;

  Search(Locator locator, Chunker chunker, Consumer<? super Hit> consumer) {
    this.locator = locator;
    this.chunker = chunker;
    this.consumer = consumer;
  }

  /**
   * Reads the next batch, or returns null after the last. The letters before a fault are returned
   * first, and the fault is thrown by the next call.
   *
   * @throws SequenceFormatException if the input is not FASTA or FASTQ
   * @throws InvalidMotifException if the input is DNA or RNA, and a motif is not
   */
  public @Nullable Batch next() throws IOException {
    Chunk chunk = chunker.next();
    if (chunk == null) {
      return null;
    }
    if (plan == null || delivery == null) {
      Alphabet alphabet = locator.options.alphabet();
      plan = locator.plan(alphabet != null ? alphabet : Alphabet.of(chunk.letters, chunk.size));
      delivery = new Delivery(plan.probes, locator.options, consumer);
    }
    return new Batch(chunk, chunker, plan, delivery, locator.tuning.maxPlaces());
  }
}
