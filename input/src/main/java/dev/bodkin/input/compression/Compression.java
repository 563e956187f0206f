package dev.bodkin.input.compression;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import dev.bodkin.input.fault.Causes;
import dev.bodkin.input.fault.OverLimit;
import dev.bodkin.input.stream.BulkStream;
import dev.bodkin.input.stream.PeekStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The compressed formats, told by content. Each may be several members one after another. */
public enum Compression {
  GZIP,
  BZIP2,
  XZ,
  ZSTD;

  private static final int ANY = -1;

  /** Returns the format that a stream is in, or null if it is not compressed. */
  public static @Nullable Compression of(PeekStream in) {
    if (in.startsWith(0x1F, 0x8B, 8)) {
      return GZIP;
    }
    // "BZh" could begin a text, so the mark of the first block, or of the end, is wanted too.
    if (in.startsWith('B', 'Z', 'h', ANY, 0x31, 0x41, 0x59, 0x26, 0x53, 0x59)
        || in.startsWith('B', 'Z', 'h', ANY, 0x17, 0x72, 0x45, 0x38, 0x50, 0x90)) {
      return BZIP2;
    }
    if (in.startsWith(0xFD, '7', 'z', 'X', 'Z', 0)) {
      return XZ;
    }
    // pzstd begins with a skippable frame.
    return in.startsWith(0x28, 0xB5, 0x2F, 0xFD) || in.startsWith(0x50, 0x2A, 0x4D, 0x18)
        ? ZSTD
        : null;
  }

  public InputStream decompress(InputStream compressed) {
    return new Decompressed(this, compressed);
  }

  /**
   * Words a library's complaints for users. Only this class names the libraries, so they load late.
   */
  private static final class Decompressed extends BulkStream {
    private final Compression format;
    private @Nullable InputStream plain;
    private final InputStream in;
    private boolean drained;

    Decompressed(Compression format, InputStream compressed) {
      super(compressed);
      this.format = format;
      InputStream watched =
          new BulkStream(compressed) {
            @Override
            protected int readSome(byte[] target, int offset, int length) throws IOException {
              int count = source.read(target, offset, length);
              drained = count < 0;
              return count;
            }
          };
      in = new BufferedInputStream(watched, 64 << 10);
    }

    @Override
    protected int readSome(byte[] target, int offset, int length) throws IOException {
      try {
        if (plain == null) {
          plain = openMember();
        }
        // A library that fails keeps what it had for that call, so calls are kept small.
        int count;
        do {
          count = plain.read(target, offset, Math.min(length, 4 << 10));
          if (count < 0 && hasNextMember()) {
            plain = openMember();
            count = 0;
          }
        } while (count == 0);
        return count;
      } catch (MemoryLimitException e) {
        throw new OverLimit(
            OverLimit.Limit.HEAP,
            "the xz data needs " + e.getMemoryNeeded() / 1024 + " MiB, over half the heap");
      } catch (IOException | RuntimeException e) {
        String name = format.name().toLowerCase(Locale.ROOT);
        String detail = e instanceof IOException io ? Causes.describe(io) : e.toString();
        boolean truncated = e instanceof EOFException || drained;
        throw new IOException(
            "the " + name + " data is " + (truncated ? "truncated" : "damaged: " + detail), e);
      } catch (LinkageError e) {
        throw new IOException(
            "the " + format.name().toLowerCase(Locale.ROOT) + " library does not load: " + e, e);
      }
    }

    /** Skips the zeros with which tape tools pad an archive, and tells whether anything follows. */
    private boolean hasNextMember() throws IOException {
      int next;
      do {
        in.mark(1);
        next = in.read();
      } while (next == 0);
      in.reset();
      return next > 0;
    }

    /**
     * The readers of xz and zstd go through all members. The others take padding for damage, so
     * they get one.
     */
    private InputStream openMember() throws IOException {
      return switch (format) {
        case GZIP -> new GzipCompressorInputStream(in);
        case BZIP2 -> new BZip2CompressorInputStream(in);
        case XZ ->
            new XZInputStream(
                in, (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2048));
        case ZSTD -> new ZstdInputStreamNoFinalizer(in).setLongMax(31);
      };
    }

    @Override
    public void close() throws IOException {
      (plain != null ? plain : source).close();
    }
  }
}
