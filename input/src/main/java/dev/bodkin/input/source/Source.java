package dev.bodkin.input.source;

import dev.bodkin.input.stream.BulkStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** A file that the user named or a walk found, or a stream such as standard input. */
public final class Source {
  /** The name of standard input in output and messages. */
  public static final String STANDARD_INPUT = "(standard input)";

  private final String name;
  private final @Nullable Path path;
  private final @Nullable BasicFileAttributes attributes;
  private final InputStream stream;

  private Source(
      String name,
      @Nullable Path path,
      @Nullable BasicFileAttributes attributes,
      InputStream stream) {
    this.name = name;
    this.path = path;
    this.attributes = attributes;
    this.stream = stream;
  }

  /** Looks an operand up, following links. {@code -} is standard input. */
  public static Source of(String operand, InputStream standardInput) throws IOException {
    if (operand.equals("-")) {
      return ofStream(STANDARD_INPUT, standardInput);
    }
    Path path = OsString.path(operand);
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (operand.endsWith("/") && !attributes.isDirectory()) {
      throw new NotDirectoryException(operand);
    }
    return of(operand, path, attributes);
  }

  /** Returns a source that can be read once. Closing the stream is left to the caller. */
  public static Source ofStream(String name, InputStream stream) {
    return new Source(name, null, null, stream);
  }

  /** Returns a source that can be read once. */
  public static Source ofBytes(String name, byte[] bytes) {
    return ofStream(name, new ByteArrayInputStream(bytes));
  }

  static Source of(String name, Path path, BasicFileAttributes attributes) {
    return new Source(name, path, attributes, InputStream.nullInputStream());
  }

  /** Returns the name to show, as an {@link OsString}. */
  public String name() {
    return name;
  }

  public boolean isStandardInput() {
    return path == null && name.equals(STANDARD_INPUT);
  }

  /** Returns the path, or null for a stream. */
  public @Nullable Path path() {
    return path;
  }

  /**
   * Tells whether this is a regular file: one that can be read from any offset and never blocks.
   */
  public boolean isRegular() {
    return attributes != null && attributes.isRegularFile();
  }

  /** Tells whether this is a folder. */
  public boolean isDirectory() {
    return attributes != null && attributes.isDirectory();
  }

  /** Returns the size that a regular file had when it was looked up, and otherwise 0. */
  public long size() {
    return attributes != null && attributes.isRegularFile() ? attributes.size() : 0;
  }

  /** Returns what is equal for two names of one file, or null if that is not known. */
  public @Nullable Object identity() {
    return attributes == null ? null : attributes.fileKey();
  }

  /** Opens the bytes as they are stored. Closing standard input leaves it open. */
  public InputStream open() throws IOException {
    return openAt(0);
  }

  InputStream openAt(long offset) throws IOException {
    if (path == null) {
      return new BulkStream(InputStream.nullInputStream()) {
        @Override
        protected int readSome(byte[] target, int from, int length) throws IOException {
          return stream.read(target, from, length);
        }
      };
    }
    if (isDirectory()) {
      throw new IOException("Is a directory");
    }
    return new FileStream(FileChannel.open(path), offset);
  }

  private final class FileStream extends BulkStream {
    /** The JDK reads through a native buffer as large as the request, and keeps it. */
    private static final int MAX_READ = 256 << 10;

    private final FileChannel channel;
    private long position;

    FileStream(FileChannel channel, long position) {
      super(InputStream.nullInputStream());
      this.channel = channel;
      this.position = position;
    }

    @Override
    protected int readSome(byte[] target, int offset, int length) throws IOException {
      ByteBuffer buffer = ByteBuffer.wrap(target, offset, Math.min(length, MAX_READ));
      int count = isRegular() ? channel.read(buffer, position) : channel.read(buffer);
      // Files of the kernel's end before their stated size too, but that size does not change.
      if (count < 0 && position < size() && channel.size() < size()) {
        throw new IOException("the file shrank while it was being read");
      }
      position += Math.max(0, count);
      return count;
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }
}
