package dev.bodkin.cli.find;

import dev.bodkin.cli.parallel.OrderedPool;
import dev.bodkin.input.Content;
import java.io.IOException;
import java.util.List;

/** Searches one content at a time, with buffers that it keeps from one to the next. */
final class Worker {
  /** A longer line is searched as a stream, unless it has to be printed. */
  private static final int LONG_LINE = 1 << 20;

  /** A line that is printed is held a few times over. So it may take an eighth of the heap. */
  private static final int MAX_LINE = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8);

  private final Settings settings;
  private final Patterns patterns;
  private final LineReader reader;
  private final ChunkSearch chunks;

  Worker(Settings settings, Patterns patterns) {
    this.settings = settings;
    this.patterns = patterns;
    reader = new LineReader(settings.terminator);
    chunks = new ChunkSearch(settings, patterns);
  }

  /** Searches a file or a range of one. */
  void search(Content content, FileReport report, OrderedPool.Turn turn) throws IOException {
    boolean binary = content.isBinary() && settings.binary != Settings.Binary.AS_TEXT;
    if (settings.maxCount == 0 || (binary && settings.binary == Settings.Binary.SKIP)) {
      return;
    }
    boolean keepLines = settings.mode.printsText() && !binary;
    boolean oneLineOnly =
        settings.mode.needsOneLineOnly() || (settings.mode.printsText() && binary);
    Batches batches = new Batches(report, turn, content, oneLineOnly ? 1 : settings.maxCount);
    reader.open(content.stream());
    if (settings.hex) {
      new LongLineSearch(settings, patterns, content, batches, 0, keepLines).search(reader);
      return;
    }
    boolean needsWholeLines =
        (keepLines && (settings.mode == Mode.LINES || settings.groups))
            || (patterns.hasEmpty() && settings.wholeWords);
    // After the last selected line its context may follow. The report says when it has had that.
    while (!batches.isAbandoned() && (batches.room() > 0 || (keepLines && settings.after > 0))) {
      LineReader.Chunk chunk = reader.next(Math.max(LONG_LINE, patterns.maxMatchLength()));
      if (chunk == LineReader.Chunk.END) {
        return;
      }
      content.offsets().forgetBefore(reader.offset());
      if (chunk == LineReader.Chunk.LONG_LINE && !needsWholeLines) {
        new LongLineSearch(settings, patterns, content, batches, reader.offset(), keepLines)
            .search(reader);
        continue;
      }
      if (chunk == LineReader.Chunk.LONG_LINE) {
        turn.awaitTurn(); // so that only one such line is in memory
        long start = content.offsets().fileOffset(reader.offset());
        if (reader.extend(MAX_LINE) == LineReader.Chunk.LONG_LINE) {
          passOver(content, batches, start);
          continue;
        }
      }
      chunks.search(reader, content, batches.room(), keepLines, batches.current());
      batches.emit();
    }
  }

  /** Searches a line that cannot be held. That is a fault only if it is to be printed. */
  private void passOver(Content content, Batches batches, long start) throws IOException {
    IOException fault =
        new IOException(
            "the line at byte "
                + start
                + " is longer than "
                + (MAX_LINE >> 20)
                + " MiB, the limit for printing one (an eighth of the heap, at most 1 GiB);"
                + " use -o, -c, -l or --json, or raise the heap with BODKIN_OPTS=-Xmx8g");
    if ((patterns.hasEmpty() && settings.wholeWords)
        || (new LongLineSearch(settings, patterns, content, batches, reader.offset(), false)
                .selects(reader)
            && batches.room() > 0)) {
      throw fault;
    }
    Batch batch = batches.current();
    Line line = new Line(new byte[0], batch.lineCount++, start, false, List.of());
    line.faultIfPrinted = settings.mode == Mode.LINES ? fault : null;
    batch.add(line);
    batches.emit();
  }
}
