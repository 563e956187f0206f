package dev.bodkin.cli.find;

import dev.bodkin.input.encoding.LenientUtf8;
import dev.bodkin.input.stream.Bytes;
import java.util.Arrays;
import java.util.List;

/**
 * A chunk's selected lines as one text, for when they are printed as they are: with no context and
 * no marks. That takes a fraction of the code and memory that a {@link Line} for each would.
 */
final class Listing {
  /** The lines, each with its terminator. */
  final byte[] text;

  /** Where each line starts in the text, and where the last one ends. */
  final int[] starts;

  /** For each line, the lines before it in its batch, if they are counted. */
  final int[] linesBefore;

  private final Settings settings;
  private int linesPassed;
  private int position;

  /** Copies the lines that end at some indexes, and counts those of the whole chunk if need be. */
  Listing(byte[] chunk, int length, IntList lineEnds, Settings settings) {
    this.settings = settings;
    int size = lineEnds.size();
    starts = new int[size + 1];
    linesBefore = new int[size];
    int[] origins = new int[size];
    for (int line = 0; line < size; line++) {
      origins[line] = measure(chunk, lineEnds.get(line), line);
    }
    passTo(chunk, length);
    text = new byte[starts[size]];
    for (int line = 0; line < size; line++) {
      copy(chunk, origins[line], line);
    }
  }

  /** Takes the index of a line's terminator, and returns that of its start. */
  private int measure(byte[] chunk, int terminator, int line) {
    int start = Bytes.afterLast(chunk, position, terminator, settings.terminator);
    int end = LineSelector.contentEnd(chunk, start, terminator, settings);
    passTo(chunk, start);
    linesBefore[line] = linesPassed++;
    starts[line + 1] = starts[line] + end - start + 1;
    position = terminator + 1;
    return start;
  }

  private void passTo(byte[] chunk, int index) {
    if (settings.lineNumbers) {
      linesPassed += Bytes.count(chunk, position, index, settings.terminator);
    }
  }

  private void copy(byte[] chunk, int origin, int line) {
    int end = starts[line + 1] - 1;
    System.arraycopy(chunk, origin, text, starts[line], end - starts[line]);
    text[end] = settings.terminator;
  }

  int size() {
    return linesBefore.length;
  }

  /** Returns the lines of the chunk, if they are counted. */
  int lineCount() {
    return linesPassed;
  }

  /** Returns the first line from one on that has a stray byte or a NUL, where those matter. */
  int nextOdd(int first, boolean strays, boolean nuls) {
    int from = Bytes.findNulOrNonAscii(text, starts[first], text.length);
    int odd = strays ? LenientUtf8.validUntil(text, from, text.length) : text.length;
    odd = nuls && settings.terminator != 0 ? Bytes.find(text, from, odd, (byte) 0) : odd;
    int found = Arrays.binarySearch(starts, first, starts.length, odd);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns one line, without its offset. */
  Line line(int index) {
    byte[] bytes = Arrays.copyOfRange(text, starts[index], starts[index + 1] - 1);
    return new Line(bytes, linesBefore[index], 0, true, List.of());
  }
}
