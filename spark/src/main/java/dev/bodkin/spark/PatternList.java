package dev.bodkin.spark;

import dev.bodkin.spark.row.RowSearcher;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * Checked patterns on their way to the executors.
 *
 * <p>They travel as one byte array, each after its length, so a task reads them with one copy and
 * Kryo needs no class registered.
 *
 * @param label what stands for them in a plan's text; short however many they are
 * @param sql what stands for them in a column's name; short too, but not the same for other
 *     patterns
 * @param type string or binary
 * @param digest tells lists apart without reading them
 * @param carrier how the bytes travel
 */
record PatternList(String label, String sql, DataType type, String digest, Carrier carrier)
    implements Serializable {
  private static final int MAX_PACKED_BYTES = 1_000_000_000;
  private static final int MAX_SHOWN_PATTERNS = 8;
  private static final int MAX_SHOWN_BYTES = 160;

  /** Brings the packed patterns to the JVM that asks. */
  sealed interface Carrier extends Serializable {
    byte[] packed();
  }

  @SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by its digest.
  private record InTask(byte[] packed) implements Carrier {}

  private record InBroadcast(Broadcast<byte[]> broadcast) implements Carrier {
    @Override
    public byte[] packed() {
      return broadcast.value();
    }
  }

  /**
   * Returns patterns that travel inside each task.
   *
   * @throws IllegalArgumentException if one is null, empty, or a string that is not UTF-8
   */
  static PatternList of(List<byte @Nullable []> patterns, DataType type) {
    List<byte[]> checked = new ArrayList<>(patterns.size());
    for (byte[] pattern : patterns) {
      checked.add(check(pattern, checked.size(), type));
    }
    byte[] packed = pack(checked);
    String digest = Digest.of(packed);
    if (checked.size() <= MAX_SHOWN_PATTERNS && packed.length <= MAX_SHOWN_BYTES) {
      String sql =
          checked.stream()
              .map(pattern -> new Literal(RowSearcher.value(pattern, type), type).sql())
              .collect(Collectors.joining(", ", "array(", ")"));
      return new PatternList(sql, sql, type, digest, new InTask(packed));
    }
    String size = "<" + checked.size() + (checked.size() == 1 ? " pattern>" : " patterns>");
    String mark = (type instanceof BinaryType ? " binary " : " ") + Digest.shorten(digest);
    return new PatternList(
        "array(" + size + ")", "array(" + size + mark + ")", type, digest, new InTask(packed));
  }

  /** Returns the same patterns, which an executor fetches when it first needs them. */
  PatternList broadcast(JavaSparkContext context, String name) {
    String sql = "'" + name + "'";
    return new PatternList(
        sql, sql, type, digest, new InBroadcast(context.broadcast(carrier.packed())));
  }

  List<byte[]> unpack() {
    List<byte[]> patterns = new ArrayList<>();
    ByteBuffer packed = ByteBuffer.wrap(carrier.packed());
    while (packed.hasRemaining()) {
      byte[] pattern = new byte[packed.getInt()];
      packed.get(pattern);
      patterns.add(pattern);
    }
    return patterns;
  }

  private static byte[] check(byte @Nullable [] pattern, int index, DataType type) {
    String fault;
    if (pattern == null) {
      fault = "null";
    } else if (pattern.length == 0) {
      fault = "empty";
    } else if (RowSearcher.value(pattern, type) instanceof UTF8String string && !string.isValid()) {
      fault = "not valid UTF-8; to match any bytes, cast the column and the patterns to BINARY";
    } else {
      return pattern;
    }
    throw new IllegalArgumentException("the pattern at index " + index + " is " + fault);
  }

  private static byte[] pack(List<byte[]> patterns) {
    long size = patterns.stream().mapToLong(pattern -> Integer.BYTES + (long) pattern.length).sum();
    if (size > MAX_PACKED_BYTES) {
      throw new IllegalArgumentException("a list of patterns must be smaller than 1 GB");
    }
    ByteBuffer packed = ByteBuffer.allocate((int) size);
    patterns.forEach(pattern -> packed.putInt(pattern.length).put(pattern));
    return packed.array();
  }
}
