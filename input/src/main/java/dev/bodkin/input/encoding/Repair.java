package dev.bodkin.input.encoding;

import dev.bodkin.input.stream.Bytes;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Passes valid UTF-8 through, and reads each stray byte as Windows-1252. */
public final class Repair extends Decoder {
  private final @Nullable OffsetMap offsets;
  private final boolean everyByte;
  private long strays;

  public Repair(@Nullable OffsetMap offsets) {
    this(offsets, false);
  }

  private Repair(@Nullable OffsetMap offsets, boolean everyByte) {
    this.offsets = offsets;
    this.everyByte = everyByte;
  }

  /** Returns one that also takes bytes which happen to form UTF-8 for Windows-1252. */
  public static Repair ofEveryByte(OffsetMap offsets) {
    return new Repair(offsets, true);
  }

  /** Returns how many stray bytes there have been. */
  public long strays() {
    return strays;
  }

  @Override
  void decode(ByteBuffer in, ByteBuffer out, boolean end) {
    @SuppressWarnings("ByteBufferBackingArray") // the superclass allocated it
    byte[] bytes = in.array();
    while (in.hasRemaining()) {
      int stray =
          everyByte
              ? Bytes.findNonAscii(bytes, in.position(), in.limit())
              : LenientUtf8.validUntil(bytes, in.position(), in.limit());
      if (offsets != null && stray > in.position()) {
        offsets.add(1, 1, stray - in.position());
      }
      out.put(bytes, in.position(), stray - in.position());
      in.position(stray);
      if (!in.hasRemaining()
          || (!end && !everyByte && LenientUtf8.characterLength(bytes, stray, in.limit()) < 0)) {
        return;
      }
      byte[] character = LenientUtf8.asUtf8(in.get());
      out.put(character);
      strays++;
      if (offsets != null) {
        offsets.add(character.length, 1, 1);
      }
    }
  }
}
