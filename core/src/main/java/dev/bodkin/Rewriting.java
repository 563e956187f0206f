package dev.bodkin;

import dev.bodkin.scan.Rewriter;
import dev.bodkin.scan.StreamSearch;
import java.io.IOException;

/** What the two rewriting streams share: after the end, or a failure, nothing more gets out. */
final class Rewriting<A> {
  private final Rewriter<A> rewriter;
  private State state = State.READY;

  private enum State {
    READY,
    /** In a call, or after one that threw: it is not known what was written. */
    BUSY,
    FINISHED
  }

  Rewriting(Rewriter<A> rewriter) {
    this.rewriter = rewriter;
  }

  synchronized void write(StreamSearch.Source<A> chunk, int length) throws IOException {
    beginCall();
    rewriter.push(chunk, length);
    state = State.READY;
  }

  synchronized void finish() throws IOException {
    if (state != State.FINISHED) {
      beginCall();
      rewriter.finish();
      state = State.FINISHED;
    }
  }

  /** As {@link #finish}, but a failure that has been thrown is not thrown again. */
  synchronized void close() throws IOException {
    if (state == State.READY) {
      finish();
    }
  }

  private void beginCall() throws IOException {
    if (state != State.READY) {
      throw new IOException(
          state == State.FINISHED
              ? "this stream is finished"
              : "an earlier write to this stream failed, or is running");
    }
    state = State.BUSY;
  }
}
