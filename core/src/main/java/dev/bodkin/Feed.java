package dev.bodkin;

import dev.bodkin.scan.StreamSearch;
import java.util.Objects;

/** What both feeds share: a search that is pushed to, and the rule that it ends once. */
final class Feed<A> {
  private final StreamSearch<A> search;
  private final MatchHandler handler;

  /**
   * False after the end, during a call, and after a call that threw: matches may have been lost.
   */
  private boolean open = true;

  Feed(StreamSearch<A> search, MatchHandler handler) {
    this.search = search;
    this.handler = Objects.requireNonNull(handler, "handler");
  }

  void push(StreamSearch.Source<A> chunk, int length) {
    close();
    search.push(chunk, length, handler);
    open = true;
  }

  void finish() {
    close();
    search.finish(handler);
  }

  private void close() {
    if (!open) {
      throw new IllegalStateException("this feed is finished, or its handler threw or is running");
    }
    open = false;
  }
}
