package dev.bodkin;

import dev.bodkin.scan.StreamSearch;
import java.util.Objects;

/** What both feeds share: a search that is pushed to, and the rule that it ends once. */
final class Feed<A> {
  private final StreamSearch<A> search;
  private final MatchHandler handler;

  private State state = State.READY;

  private enum State {
    READY,
    /** In a call, or after one that threw: matches may have been lost. */
    BUSY,
    FINISHED
  }

  Feed(StreamSearch<A> search, MatchHandler handler) {
    this.search = search;
    this.handler = Objects.requireNonNull(handler, "handler");
  }

  void push(StreamSearch.Source<A> chunk, int length) {
    beginCall();
    search.push(chunk, length, handler);
    state = State.READY;
  }

  void finish() {
    beginCall();
    search.finish(handler);
    state = State.FINISHED;
  }

  long settled() {
    return search.settled();
  }

  private void beginCall() {
    if (state != State.READY) {
      throw new IllegalStateException(
          state == State.FINISHED
              ? "this feed is finished"
              : "this feed's handler threw, or is running");
    }
    state = State.BUSY;
  }
}
