package dev.bodkin.cli.find;

import dev.bodkin.ByteFeed;
import dev.bodkin.ByteSearcher;
import dev.bodkin.MatchHandler;
import dev.bodkin.input.encoding.Decoder;
import dev.bodkin.input.encoding.OffsetMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One way to read a file's bytes, and the stretches of them that match when read that way. */
final class Track implements MatchHandler {
  /** Bytes {@code [start, end)} of the file, and the id of the first match in them. */
  record Span(long start, long end, int id) {}

  /** In order of start. Matches that overlap are one span. */
  final Deque<Span> spans = new ArrayDeque<>();

  /** For each id, the bytes that stand in for it. */
  final IntFunction<byte[]> replacements;

  private final ByteFeed feed;
  private final @Nullable Decoder decoder;
  private final OffsetMap offsets;
  private Predicate<Span> wanted = span -> true;

  /** Takes a decoder that fills the map, or none if the bytes are searched as they are. */
  Track(
      ByteSearcher searcher,
      @Nullable Decoder decoder,
      OffsetMap offsets,
      IntFunction<byte[]> replacements) {
    this.decoder = decoder;
    this.offsets = offsets;
    this.replacements = replacements;
    feed = searcher.feed(this);
  }

  /** Drops the matches that fail a test, too. */
  Track keeping(Predicate<Span> test) {
    wanted = wanted.and(test);
    return this;
  }

  void push(byte[] bytes, int from, int to) {
    if (decoder == null) {
      feed.push(bytes, from, to);
    } else {
      decoder.push(bytes, from, to, feed::push);
      offsets.forgetBefore(feed.settled());
    }
  }

  void finish() {
    if (decoder != null) {
      feed.push(decoder.finish());
    }
    feed.finish();
  }

  /** Returns the file's offset before which no further match starts. */
  long settled() {
    return offsets.fileOffset(feed.settled());
  }

  @Override
  public void onMatch(int id, long start, long end) {
    Span span = new Span(offsets.fileOffset(start), offsets.fileEnd(end), id);
    if (!wanted.test(span)) {
      return;
    }
    Span last = spans.peekLast();
    if (last != null && span.start < last.end) {
      spans.removeLast();
      span = new Span(last.start, Math.max(last.end, span.end), last.id);
    }
    spans.add(span);
  }
}
