package dev.bodkin.sequence;

import java.util.Arrays;

/**
 * The letters of consecutive records, end to end, to be searched as one text. The first record may
 * have begun in an earlier chunk, and the last may go on in the next. A circular record is followed
 * by its own first letters.
 *
 * <pre>
 * ACGTACGTAC ACG TTGACGTTGACG TTG
 *           ^   ^            ^   ^
 *     stop(0)   end(0)  stop(1)  end(1)
 * </pre>
 */
final class Chunk {
  /** Short reads close a chunk early: by their number, or by the bytes of their ids. */
  private static final int MAX_RECORDS = Alphabet.SAMPLE;

  private static final int MAX_ID_BYTES = 1 << 20;

  final byte[] letters;
  int size;

  /** Hits that start here or later belong to the next chunk, which repeats those letters. */
  int owned;

  /** The number of the first record among those with letters, and how far into it this begins. */
  long firstRecord;

  long firstOffset;

  private int records;
  private int[] stops = new int[16];
  private int[] ends = new int[16];
  private int[] idEnds = new int[16];
  private byte[] ids = new byte[256];
  private byte[] scratch = new byte[0];

  Chunk(int capacity) {
    letters = new byte[capacity];
  }

  void clear() {
    size = 0;
    records = 0;
  }

  /** Ends the reader's current record at {@link #size}; its own letters ended at {@code stop}. */
  void endRecord(SequenceReader reader, int stop) {
    if (records == ends.length) {
      stops = Arrays.copyOf(stops, 2 * records);
      ends = Arrays.copyOf(ends, 2 * records);
      idEnds = Arrays.copyOf(idEnds, 2 * records);
    }
    int idStart = idStart(records);
    int idEnd = idStart + reader.idLength();
    if (idEnd > ids.length) {
      ids = Arrays.copyOf(ids, 2 * idEnd);
    }
    reader.copyId(ids, idStart);
    stops[records] = stop;
    ends[records] = size;
    idEnds[records++] = idEnd;
  }

  boolean takesMoreRecords() {
    return records < MAX_RECORDS && idStart(records) < MAX_ID_BYTES;
  }

  int start(int record) {
    return record == 0 ? 0 : ends[record - 1];
  }

  int stop(int record) {
    return stops[record];
  }

  int end(int record) {
    return ends[record];
  }

  String id(int record) {
    return Ids.decode(ids, idStart(record), idEnds[record]);
  }

  private int idStart(int record) {
    return record == 0 ? 0 : idEnds[record - 1];
  }

  /** Returns an array as long as the letters, for whoever searches them. */
  byte[] scratch() {
    if (scratch.length == 0) {
      scratch = new byte[letters.length];
    }
    return scratch;
  }

  /** Returns about how many bytes this holds. */
  long footprint() {
    return (long) letters.length + scratch.length + ids.length + 3L * Integer.BYTES * ends.length;
  }
}
