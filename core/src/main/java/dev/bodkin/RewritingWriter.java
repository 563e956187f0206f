package dev.bodkin;

import dev.bodkin.scan.Rewriter;
import dev.bodkin.scan.StreamSearch;
import java.io.IOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.util.Objects;

/**
 * Redacts or replaces the matches in the text that is written to it. It behaves as a {@link
 * RewritingOutputStream} does, and a write may end in the middle of a surrogate pair.
 *
 * @see TextSearcher#redacting
 * @see TextSearcher#replacing
 */
public final class RewritingWriter extends Writer {
  private final Writer out;
  private final Rewriting<char[]> rewriting;

  RewritingWriter(StreamSearch<char[]> search, Writer out, Rewriter.Replacement replacement) {
    this.out = out;
    rewriting = new Rewriting<>(new Rewriter<>(search, out::write, replacement));
  }

  @Override
  public void write(char[] chars, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, chars.length);
    rewriting.write(Chunks.of(CharBuffer.wrap(chars, offset, length)), length);
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, text.length());
    rewriting.write(Chunks.of(text, offset), length);
  }

  /** Flushes what has been passed on. A tail that may be part of a match stays behind. */
  @Override
  public void flush() throws IOException {
    synchronized (rewriting) {
      out.flush();
    }
  }

  /** Ends the input and passes the rest on. The other writer is neither flushed nor closed. */
  public void finish() throws IOException {
    rewriting.finish();
  }

  /** Finishes, and closes the other writer. */
  @Override
  public void close() throws IOException {
    try (out) {
      rewriting.close();
    }
  }
}
