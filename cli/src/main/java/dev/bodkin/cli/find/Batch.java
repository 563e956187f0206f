package dev.bodkin.cli.find;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a worker found in some consecutive lines of one file. */
final class Batch {
  /** The selected lines, and any that context might call for. */
  final List<Line> lines = new ArrayList<>();

  /** More selected lines, after those. */
  @Nullable Listing listing;

  /** The pattern of each match, if they are counted by pattern. */
  final IntList patterns = new IntList();

  /** The lines covered, if lines are counted. */
  long lineCount;

  long selected;
  long matches;

  /** Whether the file is binary. */
  boolean binary;

  /** Whether stray bytes in the lines are to be printed as Windows-1252. */
  boolean lenient;

  /** Whether a match depended on reading a stray byte as Windows-1252. */
  boolean repairedMatch;

  private long bytes;

  void add(Line line) {
    lines.add(line);
    bytes += line.text.length + 80L + 48L * line.hits.size();
  }

  void add(Listing lines) {
    listing = lines;
    lineCount += lines.lineCount();
    bytes += lines.text.length + 8L * lines.size();
  }

  boolean isEmpty() {
    return lineCount == 0 && selected == 0 && matches == 0 && lines.isEmpty();
  }

  /** Returns about how much memory the batch holds. */
  long bytes() {
    return bytes + 256 + 8L * patterns.size();
  }
}
