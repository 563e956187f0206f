package dev.bodkin.cli.find;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line that may be printed, without its end. For a line too long to hold, one match of it. */
final class Line {
  /**
   * A match in a line.
   *
   * @param pattern the index among the user's patterns
   * @param from where it starts in the line's text
   * @param to where it ends there
   * @param start where it starts in the file
   * @param end where it ends there
   */
  record Hit(int pattern, int from, int to, long start, long end) {}

  final byte[] text;

  /** Where the line starts in the file. */
  final long offset;

  final boolean selected;
  final List<Hit> hits;

  /** The lines before it: in its batch at first, in its file once the reporter has it. */
  long linesBefore;

  /** Whether some of the text was read as Windows-1252. */
  boolean repaired;

  /** Set if the line was too long to hold, and so has no text. */
  @Nullable IOException faultIfPrinted;

  Line(byte[] text, long linesBefore, long offset, boolean selected, List<Hit> hits) {
    this.text = text;
    this.linesBefore = linesBefore;
    this.offset = offset;
    this.selected = selected;
    this.hits = hits;
  }
}
