package dev.bodkin.cli.find;

import dev.bodkin.input.stream.Bytes;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Takes one file's batches in order, and decides what of them is printed: context, counts, names.
 */
final class FileReport {
  private final String name;
  private final boolean named;
  private final boolean prompt;
  private final int numberWidth;
  private final Settings settings;
  private final Reporter reporter;
  private final Printer printer;

  /** The latest lines that were not printed, in case a selected one follows. */
  private final Deque<Line> waiting = new ArrayDeque<>(0);

  private long linesBefore;
  private long selected;
  private long matches;
  private long contextOwed;

  /** The lines before the one that would follow the last printed without a gap, or -1. */
  private long nextInGroup = -1;

  private volatile boolean complete;

  /**
   * Begins a report.
   *
   * @param named whether lines and counts have the file's name before them
   * @param prompt whether someone may be waiting for each line
   */
  FileReport(
      String name,
      boolean named,
      boolean prompt,
      int numberWidth,
      Settings settings,
      Reporter reporter,
      Printer printer) {
    this.name = name;
    this.named = named;
    this.prompt = prompt;
    this.numberWidth = numberWidth;
    this.settings = settings;
    this.reporter = reporter;
    this.printer = printer;
  }

  /** Tells whether the rest of the file no longer matters. Any thread may ask. */
  boolean isComplete() {
    return complete;
  }

  void add(Batch batch) {
    if (complete) {
      return;
    }
    selected += batch.selected;
    matches += batch.matches;
    reporter.add(batch);
    if (batch.binary && batch.selected > 0 && hidesBinaryLines()) {
      leaveAsBinary();
    }
    printer.beginFile(name, named, batch.lenient);
    printer.alignNumbers(numberWidth);
    for (int i = 0; i < batch.lines.size() && !complete; i++) {
      Line line = batch.lines.get(i);
      line.linesBefore += linesBefore;
      add(line);
    }
    if (batch.listing != null) {
      add(batch.listing, batch.lenient);
    }
    linesBefore += batch.lineCount;
    if (printer.hasPrintedRepair() || batch.repairedMatch) {
      reporter.noteRepair(name);
    }
    if ((selected > 0 && settings.mode.needsOneLineOnly())
        || (selected >= settings.maxCount && contextOwed == 0)) {
      complete = true;
    }
    flushIfPrompt();
  }

  private void add(Listing listing, boolean lenient) {
    for (int next = 0; next < listing.size() && !complete; ) {
      int odd = listing.nextOdd(next, lenient, hidesBinaryLines());
      printer.print(listing, next, odd, linesBefore);
      if (odd < listing.size()) {
        Line line = listing.line(odd);
        line.linesBefore += linesBefore;
        add(line);
      }
      next = odd + 1;
    }
  }

  private void add(Line line) {
    if (line.selected && hidesBinaryLines() && hasNul(line)) {
      leaveAsBinary();
    } else if (line.selected) {
      while (!waiting.isEmpty()) {
        print(waiting.remove());
      }
      print(line);
      contextOwed = settings.after;
    } else if (contextOwed > 0 || settings.passthru) {
      print(line);
      contextOwed--;
    } else {
      waiting.add(line);
      if (waiting.size() > settings.before) {
        waiting.remove();
      }
    }
  }

  private void print(Line line) {
    if (line.faultIfPrinted != null) {
      fail(line.faultIfPrinted);
    }
    if (complete) {
      return;
    }
    if (settings.groups && line.linesBefore != nextInGroup) {
      printer.beginGroup();
    }
    printer.print(line);
    nextInGroup = line.linesBefore + 1;
  }

  private boolean hidesBinaryLines() {
    return settings.mode.printsText() && settings.binary != Settings.Binary.AS_TEXT;
  }

  private static boolean hasNul(Line line) {
    return Bytes.find(line.text, 0, line.text.length, (byte) 0) < line.text.length;
  }

  private void leaveAsBinary() {
    complete = true;
    if (settings.binary == Settings.Binary.ANNOUNCE) {
      printer.noteHiddenGroup();
      reporter.noteBinaryMatch(name);
    }
  }

  /** Reports a fault, unless the part of the file that has it was not needed. */
  void fail(IOException cause) {
    if (!complete) {
      complete = true;
      reporter.fail(name, cause);
    }
  }

  void finish() {
    printer.beginFile(name, named, false);
    if (settings.mode == Mode.COUNT || settings.mode == Mode.COUNT_MATCHES) {
      printer.printCount(settings.mode == Mode.COUNT ? selected : matches);
    } else if (settings.mode == (selected > 0 ? Mode.FILES_WITH : Mode.FILES_WITHOUT)) {
      printer.printNameAlone();
    }
    flushIfPrompt();
  }

  private void flushIfPrompt() {
    if (prompt) {
      printer.flush();
    }
  }
}
