package dev.bodkin.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** A file with a pattern on each line, on any file system that the driver can reach. */
final class PatternFile {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final int MAX_BYTES = 1_000_000_000;

  private final Configuration configuration;
  private final Path path;

  /** What changes when the file does. */
  record Version(long modified, long length) {}

  PatternFile(SparkSession spark, String path) {
    this.configuration = spark.sessionState().newHadoopConf();
    this.path = new Path(path);
  }

  Version version() throws IOException {
    FileStatus status = path.getFileSystem(configuration).getFileStatus(path);
    if (status.isDirectory()) {
      throw new IOException(path + " is a folder, not a file of patterns");
    }
    return new Version(status.getModificationTime(), status.getLen());
  }

  /** Returns the lines that are not blank, as they are but for their ends. */
  PatternList read() throws IOException {
    version();
    List<byte @Nullable []> patterns = new ArrayList<>();
    decode(bytes())
        .lines()
        // Files that were joined have a mark at the start of any line.
        .map(line -> line.startsWith(BYTE_ORDER_MARK) ? line.substring(1) : line)
        .filter(line -> !line.chars().allMatch(c -> c == ' ' || c == '\t'))
        .forEach(line -> patterns.add(line.getBytes(UTF_8)));
    return PatternList.of(patterns, DataTypes.StringType);
  }

  private byte[] bytes() throws IOException {
    CompressionCodec codec = new CompressionCodecFactory(configuration).getCodec(path);
    byte[] bytes;
    try (InputStream raw = path.getFileSystem(configuration).open(path);
        InputStream in = codec == null ? raw : codec.createInputStream(raw)) {
      bytes = in.readNBytes(MAX_BYTES);
    } catch (IOException e) {
      throw new IOException(path + ": " + e.getMessage(), e);
    }
    if (bytes.length == MAX_BYTES) {
      throw new IOException(path + ": a list of patterns must be smaller than 1 GB");
    }
    return bytes;
  }

  private String decode(byte[] bytes) throws IOException {
    Charset charset = charset(bytes);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString();
    // UTF-16 without a mark often passes as UTF-8, but for its zeros.
    int zero = text.indexOf('\0');
    if (malformed || zero >= 0) {
      long line = (text.substring(0, zero >= 0 ? zero : text.length()) + '?').lines().count();
      throw new IOException(
          path + ": line " + line + " is not " + charset + " text; save the file as UTF-8");
    }
    return text;
  }

  /** The mark of UTF-32LE begins with that of UTF-16LE, so it is tried first. */
  private static Charset charset(byte[] bytes) {
    return Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
        .map(Charset::forName)
        .filter(charset -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset)))
        .findFirst()
        .orElse(UTF_8);
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return Arrays.equals(Arrays.copyOf(bytes, Math.min(bytes.length, prefix.length)), prefix);
  }
}
