package dev.bodkin.cli.find;

import dev.bodkin.input.Content;
import dev.bodkin.input.stream.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes a batch of a chunk of whole lines.
 *
 * <p>It cannot know what the chunks on either side selected. So with context it also keeps as many
 * of its first and last lines as they could call for, and the reporter drops what is not wanted.
 */
final class ChunkSearch {
  private final Settings settings;
  private final Patterns patterns;
  private final LineSelector selector;

  ChunkSearch(Settings settings, Patterns patterns) {
    this.settings = settings;
    this.patterns = patterns;
    selector = new LineSelector(settings, patterns);
  }

  /** Searches the reader's chunk for up to {@code limit} selected lines. */
  void search(LineReader reader, Content content, long limit, boolean keepLines, Batch batch) {
    selector.select(
        reader.buffer(), reader.length(), limit, settings.needsMatches() || content.hasRepaired());
    batch.selected = selector.lineEnds.size();
    if (keepLines && settings.printsPlainLines() && !content.hasRepaired()) {
      if (batch.selected > 0 || settings.lineNumbers) {
        batch.add(new Listing(reader.buffer(), reader.length(), selector.lineEnds, settings));
      }
      return;
    }
    Pass pass = new Pass(reader, content, batch);
    pass.tally();
    if (keepLines) {
      pass.keepLines();
    }
  }

  private final class Pass {
    private final byte[] text;
    private final int length;
    private final long offset;
    private final Content content;
    private final Batch batch;
    private final IntList matches = selector.matches;

    /** The start of the first line that is neither kept nor skipped yet. */
    private int position;

    private int nextMatch;

    Pass(LineReader reader, Content content, Batch batch) {
      text = reader.buffer();
      length = reader.length();
      offset = reader.offset();
      this.content = content;
      this.batch = batch;
    }

    void tally() {
      batch.matches = matches.size() / 3;
      for (int i = 0; i < matches.size(); i += 3) {
        if (settings.mode == Mode.COUNT_BY_PATTERN) {
          batch.patterns.add(patterns.listed(matches.get(i)));
        }
        batch.repairedMatch |= isRepaired(matches.get(i + 1), matches.get(i + 2));
      }
    }

    void keepLines() {
      for (int i = 0; i < selector.lineEnds.size(); i++) {
        keepContextUpTo(lineStart(selector.lineEnds.get(i)));
        keepLine(true);
      }
      keepContextUpTo(length);
    }

    /** Keeps both ends of a stretch of lines that are not selected. */
    private void keepContextUpTo(int end) {
      for (long kept = 0; kept < settings.after && position < end; kept++) {
        keepLine(false);
      }
      int resume = end;
      for (long kept = 0; kept < settings.before && resume > position; kept++) {
        resume = lineStart(resume - 1);
      }
      if (settings.needsLineNumbers()) {
        batch.lineCount += Bytes.count(text, position, resume, settings.terminator);
      }
      position = resume;
      while (position < end) {
        keepLine(false);
      }
    }

    private int lineStart(int terminator) {
      return Bytes.afterLast(text, position, terminator, settings.terminator);
    }

    private void keepLine(boolean selected) {
      int terminator = Bytes.find(text, position, length, settings.terminator);
      int end = LineSelector.contentEnd(text, position, terminator, settings);
      List<Line.Hit> hits = List.of();
      for (;
          nextMatch < matches.size() && matches.get(nextMatch + 1) < terminator;
          nextMatch += 3) {
        int from = matches.get(nextMatch + 1);
        int to = matches.get(nextMatch + 2);
        if (from >= position) {
          hits = hits.isEmpty() ? new ArrayList<>(2) : hits;
          int pattern = patterns.listed(matches.get(nextMatch));
          hits.add(new Line.Hit(pattern, from - position, to - position, inFile(from), inFile(to)));
          end = Math.max(end, to); // a pattern may ask for the carriage return
        }
      }
      Line line =
          new Line(
              Arrays.copyOfRange(text, position, end),
              batch.lineCount++,
              inFile(position),
              selected,
              hits);
      line.repaired = isRepaired(position, end);
      batch.add(line);
      position = terminator + 1;
    }

    private long inFile(int index) {
      return content.offsets().fileOffset(offset + index);
    }

    /** Repair makes two or three bytes of one, so it shows as a difference in length. */
    private boolean isRepaired(int from, int to) {
      return content.hasRepaired() && inFile(to) - inFile(from) != to - from;
    }
  }
}
