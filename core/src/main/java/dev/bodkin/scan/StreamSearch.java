package dev.bodkin.scan;

import dev.bodkin.Match;
import dev.bodkin.MatchHandler;
import dev.bodkin.MatchKind;
import dev.bodkin.plan.CompiledSearcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;

/**
 * A search of input that arrives in pieces, pulled from a source or pushed by the caller.
 *
 * <p>The pieces go into one buffer. When it is full, all is dropped but the starts that still wait
 * for their lookahead, and the character before them. Its size depends on the longest pattern
 * alone.
 *
 * @param <A> the array type of the input's units
 */
public final class StreamSearch<A> extends Search<IOException> {
  private static final int FIRST_CAPACITY = 1 << 10;
  private static final int READ_SIZE = 64 << 10;

  /** Reads as {@link java.io.InputStream#read(byte[], int, int)} does. */
  public interface Source<A> {
    /** Returns the number of units read, or -1 at the end. */
    int read(A buffer, int offset, int length) throws IOException;
  }

  /** Writes as {@link java.io.OutputStream#write(byte[], int, int)} does. */
  public interface Sink<A> {
    /** Writes all the units. */
    void write(A buffer, int offset, int length) throws IOException;
  }

  /** Writes what stands in for a match. */
  public interface Replacement {
    /** Writes it to the same place as the {@link Sink} does. */
    void write(Match match) throws IOException;
  }

  private final Input<A> input;
  private Source<A> source;
  private A buffer;
  private int capacity = FIRST_CAPACITY;

  /** The caller's offset up to which {@link #replace} has written or replaced the input. */
  private long written;

  private StreamSearch(
      CompiledSearcher compiled,
      MatchKind kind,
      Source<A> source,
      Function<Scan, Input<A>> inputOf) {
    this.source = source;
    input = inputOf.apply(scan);
    buffer = input.allocate(capacity);
    input.wrap(buffer, 0, 0);
    scan.beginStream(compiled, kind, input);
  }

  /** Begins a search of bytes. */
  public static StreamSearch<byte[]> ofBytes(
      CompiledSearcher compiled, MatchKind kind, Source<byte[]> source) {
    return new StreamSearch<>(compiled, kind, source, scan -> scan.bytes);
  }

  /** Begins a search of chars. */
  public static StreamSearch<char[]> ofChars(
      CompiledSearcher compiled, MatchKind kind, Source<char[]> source) {
    return new StreamSearch<>(compiled, kind, source, scan -> scan.text);
  }

  /** Takes so many more units from a chunk, and passes on the matches that are now certain. */
  public void push(Source<A> chunk, int length, MatchHandler handler) {
    source = chunk;
    long end = input.origin() + input.to() + length;
    while (input.origin() + input.to() < end) {
      refillUnchecked();
      scan.drain(handler);
    }
  }

  /** Ends the pushed input, and passes on the remaining matches. */
  public void finish(MatchHandler handler) {
    scan.end();
    scan.drain(handler);
  }

  /** Copies the input to a sink, but for its matches, which must not overlap. */
  public void replace(Sink<A> sink, Replacement replacement) throws IOException {
    LastMatch last = new LastMatch();
    do {
      while (scan.step(last)) {
        if (last.end > written) {
          copyUpTo(last.start, sink);
          replacement.write(new Match(last.pattern, last.start, last.end));
          written = last.end;
        }
      }
      copyUpTo(input.origin() + scan.position(), sink);
    } while (refill());
  }

  private void copyUpTo(long offset, Sink<A> sink) throws IOException {
    if (offset > written) {
      sink.write(buffer, (int) (written - input.origin()), (int) (offset - written));
      written = offset;
    }
  }

  @Override
  boolean refill() throws IOException {
    if (scan.hasEnded()) {
      return false;
    }
    if (input.to() == capacity) {
      makeRoom();
    }
    int count = source.read(buffer, input.to(), capacity - input.to());
    if (count < 0) {
      scan.end();
    } else {
      input.extend(count);
    }
    return true;
  }

  private void makeRoom() {
    int dropped = Math.max(0, scan.position() - Scan.CONTEXT);
    int grown = (int) Math.min(4L * capacity, READ_SIZE + 3L * scan.lookahead());
    A target = grown > capacity ? input.allocate(grown) : buffer;
    input.slide(buffer, dropped, target);
    scan.slide(dropped);
    buffer = target;
    capacity = grown;
  }

  @Override
  boolean refillUnchecked() {
    try {
      return refill();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  void release() {}

  private static final class LastMatch implements MatchHandler {
    int pattern;
    long start;
    long end;

    @Override
    public void onMatch(int pattern, long start, long end) {
      this.pattern = pattern;
      this.start = start;
      this.end = end;
    }
  }
}
