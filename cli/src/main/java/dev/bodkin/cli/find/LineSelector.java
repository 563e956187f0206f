package dev.bodkin.cli.find;

import dev.bodkin.MatchHandler;
import dev.bodkin.input.stream.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * Finds the selected lines of a chunk. The whole chunk is searched first and a line is looked for
 * only around a match, so text without matches is never cut into lines.
 */
final class LineSelector implements MatchHandler {
  /** For each selected line, the index of its terminator. */
  final IntList lineEnds = new IntList();

  /** For each match, if they are kept: its id, its start and its end. */
  final IntList matches = new IntList();

  private final Settings settings;
  private final Patterns patterns;
  private byte[] text = new byte[0];
  private int length;
  private boolean keepsMatches;
  private boolean lineByLine;
  private long room;

  /** Where the first line that is not yet settled starts. */
  private int unsettled;

  LineSelector(Settings settings, Patterns patterns) {
    this.settings = settings;
    this.patterns = patterns;
  }

  /** Selects up to {@code limit} of the lines in {@code chunk[0, chunkLength)}. */
  void select(byte[] chunk, int chunkLength, long limit, boolean keepMatches) {
    text = chunk;
    length = chunkLength;
    room = limit;
    keepsMatches = keepMatches;
    lineByLine = settings.wholeLines || patterns.hasEmpty();
    unsettled = 0;
    lineEnds.clear();
    matches.clear();
    if (lineByLine) {
      while (unsettled < length && (room > 0 || needsMatchesInContext())) {
        int end = Bytes.find(text, unsettled, length, settings.terminator);
        settle(end, lineMatches(unsettled, contentEnd(text, unsettled, end, settings)));
      }
    } else {
      patterns.searcher.forEach(text, 0, length, this);
      settleUnmatchedBefore(length);
    }
  }

  /** Returns where a line's own text ends: before the carriage return of a CRLF. */
  static int contentEnd(byte[] text, int start, int terminator, Settings settings) {
    boolean crlf =
        terminator > start
            && text[terminator - 1] == '\r'
            && settings.terminator == '\n'
            && settings.decodes();
    return crlf ? terminator - 1 : terminator;
  }

  @Override
  public void onMatch(int pattern, long start, long end) {
    if (start >= unsettled && !lineByLine) {
      settleUnmatchedBefore((int) start);
      if (room == 0 && !settings.invert && !needsMatchesInContext()) {
        return;
      }
      settle(Bytes.find(text, (int) end, length, settings.terminator), true);
    }
    if (keepsMatches) {
      matches.add(pattern);
      matches.add((int) start);
      matches.add((int) end);
    }
  }

  /** The context after the last selected line may have matches too. */
  private boolean needsMatchesInContext() {
    return (settings.replacement != null || settings.around >= 0) && settings.after > 0;
  }

  private boolean lineMatches(int start, int end) {
    if (settings.wholeLines) {
      int id = patterns.searcher.lookUp(text, start, end);
      if (id >= 0) {
        onMatch(id, start, end);
      }
      return id >= 0 || (start == end && patterns.hasEmpty());
    }
    if (keepsMatches) {
      patterns.searcher.forEach(text, start, end, this);
    }
    return !settings.wholeWords
        || patterns.searcher.contains(text, start, end)
        || EmptyWord.PLACE
            .matcher(new String(text, start, end - start, StandardCharsets.UTF_8))
            .find();
  }

  private void settleUnmatchedBefore(int index) {
    while (settings.invert && room > 0) {
      int end = Bytes.find(text, unsettled, index, settings.terminator);
      if (end >= index) {
        return;
      }
      settle(end, false);
    }
  }

  private void settle(int lineEnd, boolean matched) {
    if (matched != settings.invert && room > 0) {
      lineEnds.add(lineEnd);
      room--;
    }
    unsettled = lineEnd + 1;
  }

  /** Where the empty pattern is a whole word, as grep has it: between two non-word characters. */
  private static final class EmptyWord {
    static final Pattern PLACE =
        Pattern.compile("(?:^|[^\\p{L}\\p{M}\\p{Nd}_])(?:[^\\p{L}\\p{M}\\p{Nd}_]|\\z)");
  }
}
