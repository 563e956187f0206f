package dev.bodkin;

import dev.bodkin.scan.Rewriter;
import dev.bodkin.scan.StreamSearch;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Redacts or replaces the matches in what is written to it, and passes the result on. That is the
 * same however the writes are cut.
 *
 * <p>Each write passes on all but a tail that could still begin or extend a match. Only {@link
 * #finish} and {@link #close} release that tail: {@link #flush} does not, since it may be half a
 * secret. Once a write has failed, all later ones do. Threads may share the stream, and take turns.
 *
 * @see ByteSearcher#redacting
 * @see ByteSearcher#replacing
 */
public final class RewritingOutputStream extends OutputStream {
  private final OutputStream out;
  private final Rewriting<byte[]> rewriting;

  RewritingOutputStream(
      StreamSearch<byte[]> search, OutputStream out, Rewriter.Replacement replacement) {
    this.out = out;
    rewriting = new Rewriting<>(new Rewriter<>(search, out::write, replacement));
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    rewriting.write(Chunks.of(ByteBuffer.wrap(bytes, offset, length)), length);
  }

  /** Flushes what has been passed on. A tail that may be part of a match stays behind. */
  @Override
  public void flush() throws IOException {
    synchronized (rewriting) {
      out.flush();
    }
  }

  /** Ends the input and passes the rest on. The other stream is neither flushed nor closed. */
  public void finish() throws IOException {
    rewriting.finish();
  }

  /** Finishes, and closes the other stream. */
  @Override
  public void close() throws IOException {
    try (out) {
      rewriting.close();
    }
  }
}
