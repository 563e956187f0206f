package dev.bodkin.input.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes any charset. What is malformed in it becomes U+FFFD. */
public final class FromCharset extends Decoder {
  private final CharsetDecoder decoder;
  private final CharsetEncoder encoder =
      StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
  private final CharBuffer chars = CharBuffer.allocate(2 * CAPACITY);
  private final @Nullable OffsetMap offsets;

  /** Bytes read that have made no character yet, such as a shift sequence. */
  private int unassigned;

  /** With a map to fill, it decodes a character at a time, which is several times slower. */
  public FromCharset(Charset charset, @Nullable OffsetMap offsets) {
    this.offsets = offsets;
    decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  @Override
  void decode(ByteBuffer in, ByteBuffer out, boolean end) {
    boolean more = true;
    while (more) {
      int read = in.position();
      int written = out.position();
      more =
          decoder
              .decode(in, chars.clear().limit(offsets == null ? chars.capacity() : 1), end)
              .isOverflow();
      if (more && chars.position() == 0) {
        more = decoder.decode(in, chars.limit(2), end).isOverflow(); // a surrogate pair
      }
      encoder.reset().encode(chars.flip(), out, true);
      unassigned += in.position() - read;
      if (offsets != null && out.position() > written) {
        offsets.add(out.position() - written, unassigned, 1);
        unassigned = 0;
      }
    }
  }
}
