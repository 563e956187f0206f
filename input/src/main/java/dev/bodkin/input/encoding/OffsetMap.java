package dev.bodkin.input.encoding;

import java.util.Arrays;

/**
 * Leads from offsets in decoded UTF-8 back to offsets in the file. It holds runs of characters that
 * have the same two widths, so plain text is one run. Offsets past the last run map one to one.
 */
public final class OffsetMap {
  private long[] decodedStarts = new long[8];
  private long[] fileStarts = new long[8];
  private int[] decodedWidths = new int[8];
  private int[] fileWidths = new int[8];
  private int first;
  private int size;
  private long decodedEnd;
  private long fileEnd;
  private boolean skipped;

  /** Starts with decoded offset 0 at an offset of the file. */
  public OffsetMap(long fileStart) {
    fileEnd = fileStart;
  }

  /** Adds so many characters of the same widths. */
  void add(int decodedWidth, int fileWidth, int count) {
    if (size == first
        || skipped
        || decodedWidths[size - 1] != decodedWidth
        || fileWidths[size - 1] != fileWidth) {
      if (size == decodedStarts.length) {
        makeRoom();
      }
      decodedStarts[size] = decodedEnd;
      fileStarts[size] = fileEnd;
      decodedWidths[size] = decodedWidth;
      fileWidths[size++] = fileWidth;
      skipped = false;
    }
    decodedEnd += (long) decodedWidth * count;
    fileEnd += (long) fileWidth * count;
  }

  /** Passes over bytes of the file, for which so many decoded bytes stand that no match holds. */
  void skip(int fileBytes, int decodedBytes) {
    if (decodedBytes > 0) {
      add(decodedBytes, fileBytes, 1);
    } else {
      fileEnd += fileBytes;
      skipped = true;
    }
  }

  /** Returns the file's offset for that of a decoded character. */
  public long fileOffset(long decoded) {
    if (decoded >= decodedEnd) {
      return fileEnd + (decoded - decodedEnd);
    }
    int run = runOf(decoded);
    return fileStarts[run] + (decoded - decodedStarts[run]) / decodedWidths[run] * fileWidths[run];
  }

  /** Returns the file's offset after the character that holds the decoded byte before an offset. */
  public long fileEnd(long decoded) {
    return fileOffset(decoded - 1) + (decoded > decodedEnd ? 1 : fileWidths[runOf(decoded - 1)]);
  }

  /** Forgets the runs before an offset, which will not be asked about again. */
  public void forgetBefore(long decoded) {
    if (size > first) {
      first = runOf(decoded);
    }
  }

  private int runOf(long decoded) {
    int found = Arrays.binarySearch(decodedStarts, first, size, decoded);
    return found >= 0 ? found : -found - 2;
  }

  private void makeRoom() {
    int end = first + 2 * (size - first) + 8;
    decodedStarts = Arrays.copyOfRange(decodedStarts, first, end);
    fileStarts = Arrays.copyOfRange(fileStarts, first, end);
    decodedWidths = Arrays.copyOfRange(decodedWidths, first, end);
    fileWidths = Arrays.copyOfRange(fileWidths, first, end);
    size -= first;
    first = 0;
  }
}
