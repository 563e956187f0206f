package dev.bodkin.input.encoding;

import dev.bodkin.input.stream.Bytes;
import dev.bodkin.input.stream.PeekStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * How a file is written, as far as its head shows.
 *
 * @param charset what to decode it from, or null if its bytes are used as they are
 * @param markLength the length of its byte-order mark
 * @param binary whether the head has a NUL
 * @param bareCarriageReturns whether the head has carriage returns and no line feed
 */
public record TextFormat(
    @Nullable Charset charset, int markLength, boolean binary, boolean bareCarriageReturns) {
  private static final int HEAD = PeekStream.HEAD;

  /** A first line may be longer than the head, so for its end this many are. */
  private static final int FIRST_LINE = 1 << 20;

  /**
   * Looks at a stream's head.
   *
   * @param live whether the next read may wait for a writer, so that one line has to do
   */
  public static TextFormat of(PeekStream in, Encoding encoding, byte terminator, boolean live) {
    boolean lineEnded = has(in, terminator, 0) || has(in, (byte) '\r', 0);
    int seen = in.size();
    while (!(lineEnded && live) && in.extend(lineEnded ? HEAD : FIRST_LINE)) {
      lineEnded |= has(in, terminator, seen) || has(in, (byte) '\r', seen);
      seen = in.size();
    }
    byte[] head = in.head();
    boolean nul =
        terminator != 0
            && Bytes.find(head, 0, Math.min(HEAD, in.size()), (byte) 0) < Math.min(HEAD, in.size());
    if (encoding instanceof Encoding.None) {
      return new TextFormat(null, 0, nul, false);
    }
    TextFormat marked = byMark(in);
    Charset charset = marked.charset();
    if (marked.markLength() == 0 && encoding instanceof Encoding.Named named) {
      charset = named.charset();
      if (charset.equals(StandardCharsets.UTF_16)) {
        Charset guess = Utf16Guess.of(head, Math.min(HEAD, in.size()), false);
        charset = guess != null ? guess : charset;
      }
    } else if (marked.markLength() == 0 && nul) {
      charset = Utf16Guess.of(head, Math.min(HEAD, in.size()), in.isWhole());
    }
    boolean bare;
    if (charset == null) {
      bare = !has(in, (byte) '\n', 0) && has(in, (byte) '\r', 0);
    } else {
      String text = new String(head, 0, in.size(), charset);
      nul = terminator != 0 && text.indexOf(0) >= 0;
      bare = text.indexOf('\n') < 0 && text.indexOf('\r') >= 0;
    }
    return new TextFormat(charset, marked.markLength(), nul, bare && !nul && terminator == '\n');
  }

  private static TextFormat byMark(PeekStream in) {
    if (in.startsWith(0xEF, 0xBB, 0xBF)) {
      return new TextFormat(null, 3, false, false);
    } else if (in.startsWith(0xFF, 0xFE, 0, 0)) {
      return new TextFormat(Charset.forName("UTF-32LE"), 4, false, false);
    } else if (in.startsWith(0, 0, 0xFE, 0xFF)) {
      return new TextFormat(Charset.forName("UTF-32BE"), 4, false, false);
    } else if (in.startsWith(0xFF, 0xFE)) {
      return new TextFormat(StandardCharsets.UTF_16LE, 2, false, false);
    } else if (in.startsWith(0xFE, 0xFF)) {
      return new TextFormat(StandardCharsets.UTF_16BE, 2, false, false);
    }
    return new TextFormat(null, 0, false, false);
  }

  private static boolean has(PeekStream in, byte value, int from) {
    return Bytes.find(in.head(), from, in.size(), value) < in.size();
  }
}
