package dev.bodkin.cli.find;

import dev.bodkin.ByteFeed;
import dev.bodkin.MatchHandler;
import dev.bodkin.input.Content;
import dev.bodkin.input.stream.Bytes;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Searches one line as a stream, in memory that does not grow with it. With {@code --hex} the whole
 * file is searched this way, since its patterns may hold line ends.
 */
final class LongLineSearch implements MatchHandler {
  private final Settings settings;
  private final Patterns patterns;
  private final Content content;
  private final Batches batches;
  private final boolean keepLines;

  /** The stream's offset of the line. */
  private final long lineStart;

  /** The last bytes pushed, from which the text of a match is copied. */
  private byte[] recent = new byte[0];

  private int recentLength;

  /** The line's offset of {@link #recent}. */
  private long recentStart;

  /** With {@code --hex}, the line's offset up to which newlines have been counted. */
  private long counted;

  private long matches;

  /** Begins at the reader's chunk. */
  LongLineSearch(
      Settings settings,
      Patterns patterns,
      Content content,
      Batches batches,
      long lineStart,
      boolean keepLines) {
    this.settings = settings;
    this.patterns = patterns;
    this.content = content;
    this.batches = batches;
    this.lineStart = lineStart;
    this.keepLines = keepLines;
  }

  /** Searches the line, and counts it. */
  void search(LineReader reader) throws IOException {
    if (selects(reader) && !settings.hex) {
      batches.current().selected++;
    }
    batches.current().lineCount++;
    batches.emit();
  }

  /** Reads to the end of the line, or until the outcome is settled for the whole file. */
  boolean selects(LineReader reader) throws IOException {
    ByteFeed feed = patterns.searcher.feed(this);
    boolean lineEnded;
    do {
      int end =
          settings.hex
              ? reader.length()
              : Bytes.find(reader.buffer(), 0, reader.length(), settings.terminator);
      lineEnded = end < reader.length();
      reader.cutAt(lineEnded ? end + 1 : end);
      remember(reader.buffer(), end);
      // A line this long equals no pattern, and one that has matched needs no second match.
      if (!settings.wholeLines && (matches == 0 || settings.needsMatches())) {
        feed.push(reader.buffer(), 0, end);
      }
      batches.emit();
    } while (!lineEnded && !isSettled() && reader.nextBytes());
    feed.finish();
    boolean matched = matches > 0 || (patterns.hasEmpty() && !settings.wholeLines);
    return matched != settings.invert;
  }

  private boolean isSettled() {
    boolean enough =
        settings.hex
            ? batches.room() == 0
            : batches.room() == 1 && !settings.needsMatches() && !settings.invert;
    return batches.isAbandoned() || (matches > 0 && enough);
  }

  @Override
  public void onMatch(int id, long start, long end) {
    Batch batch = batches.current();
    if (settings.hex) {
      if (batches.room() == 0) {
        return;
      }
      batch.selected++;
    }
    matches++;
    batch.matches++;
    long fileStart = content.offsets().fileOffset(lineStart + start);
    long fileEnd = content.offsets().fileOffset(lineStart + end);
    batch.repairedMatch |= content.hasRepaired() && fileEnd - fileStart != end - start;
    if (settings.mode == Mode.COUNT_BY_PATTERN) {
      batch.patterns.add(patterns.listed(id));
    }
    if (keepLines && !settings.invert) {
      countLinesUpTo(start);
      byte[] text =
          Arrays.copyOfRange(recent, (int) (start - recentStart), (int) (end - recentStart));
      Line.Hit hit = new Line.Hit(patterns.listed(id), 0, text.length, fileStart, fileEnd);
      batch.add(new Line(text, batch.lineCount, fileStart, true, List.of(hit)));
    }
    batches.emitIfLarge();
  }

  /** Appends bytes to {@link #recent}, and drops those in which no unreported match can start. */
  private void remember(byte[] bytes, int count) {
    if (recentLength + count > recent.length) {
      int kept = Math.min(recentLength, 2 * patterns.maxMatchLength());
      long keptStart = recentStart + recentLength - kept;
      countLinesUpTo(keptStart);
      byte[] target = recent.length < 2 * kept + count ? new byte[2 * kept + count] : recent;
      System.arraycopy(recent, recentLength - kept, target, 0, kept);
      recent = target;
      recentLength = kept;
      recentStart = keptStart;
      content.offsets().forgetBefore(lineStart + recentStart);
    }
    System.arraycopy(bytes, 0, recent, recentLength, count);
    recentLength += count;
  }

  private void countLinesUpTo(long offset) {
    if (settings.hex && settings.needsLineNumbers() && offset > counted) {
      batches.current().lineCount +=
          Bytes.count(
              recent, (int) (counted - recentStart), (int) (offset - recentStart), (byte) '\n');
      counted = offset;
    }
  }
}
