package dev.bodkin.cli.find;

import dev.bodkin.cli.parallel.OrderedPool;
import dev.bodkin.input.Content;

/**
 * The batches that one task sends to a file's report, and how many more lines the task may select.
 */
final class Batches {
  private static final long LARGE = 1 << 20;

  private final FileReport report;
  private final OrderedPool.Turn turn;
  private final Content content;
  private long room;
  private Batch current = new Batch();

  Batches(FileReport report, OrderedPool.Turn turn, Content content, long limit) {
    this.report = report;
    this.turn = turn;
    this.content = content;
    room = limit;
  }

  /** Returns the batch that is being filled. */
  Batch current() {
    return current;
  }

  long room() {
    return room - current.selected;
  }

  /** Tells whether the report wants no more. */
  boolean isAbandoned() {
    return report.isComplete() || turn.isStopped();
  }

  /** Sends the current batch, and begins another. */
  void emit() {
    Batch batch = current;
    if (!batch.isEmpty()) {
      batch.binary = content.isBinary();
      batch.lenient = content.isLenient();
      room -= batch.selected;
      current = new Batch();
      turn.emit(() -> report.add(batch), batch.bytes());
    }
  }

  void emitIfLarge() {
    if (current.bytes() > LARGE) {
      emit();
    }
  }
}
