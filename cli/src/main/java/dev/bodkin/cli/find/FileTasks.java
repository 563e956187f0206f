package dev.bodkin.cli.find;

import dev.bodkin.cli.VectorModule;
import dev.bodkin.cli.parallel.OrderedPool;
import dev.bodkin.input.Content;
import dev.bodkin.input.Reading;
import dev.bodkin.input.source.Source;
import dev.bodkin.input.source.Walk;
import dev.bodkin.input.stream.Listener;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a run into tasks: one for each file, and for a large plain file one for each range of it.
 */
final class FileTasks implements OrderedPool.Tasks {
  /** Long enough that opening a range costs little, short enough that all cores finish together. */
  private static final long RANGE = 4 << 20;

  private final Walk walk;
  private final Reading reading;
  private final Reporter reporter;
  private final boolean splits;
  private final @Nullable Feedback feedback;

  /** Decompressors that work ahead of their turn share a quarter of the heap. */
  private final long heapShare;

  private final AtomicLong searched = new AtomicLong();
  private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
  private final Settings settings;
  private final Patterns patterns;
  private @Nullable SplitFile splitting;

  FileTasks(
      Walk walk,
      Reading reading,
      Settings settings,
      Patterns patterns,
      Reporter reporter,
      int threads) {
    this.walk = walk;
    this.reading = reading;
    this.reporter = reporter;
    // A range cannot know how many lines were selected before it.
    splits = threads > 1 && settings.maxCount == Settings.UNLIMITED && !settings.hex;
    feedback = settings.mode.printsText() && settings.maxCount > 1 ? new Feedback() : null;
    heapShare = Runtime.getRuntime().maxMemory() / 4 / threads;
    this.settings = settings;
    this.patterns = patterns;
  }

  private void search(Content content, FileReport report, OrderedPool.Turn turn)
      throws IOException {
    Worker used = idle.poll();
    Worker worker = used != null ? used : new Worker(settings, patterns, this::countSearched);
    worker.search(content, report, turn);
    idle.add(worker);
  }

  private void countSearched(long bytes) {
    long total = searched.addAndGet(bytes);
    if (total >= VectorModule.WORTHWHILE && total - bytes < VectorModule.WORTHWHILE) {
      VectorModule.load();
    }
  }

  @Override
  public OrderedPool.@Nullable Task next() {
    if (splitting != null && splitting.hasNext()) {
      return splitting.next();
    }
    Walk.Entry entry = walk.next();
    if (entry instanceof Walk.Fault fault) {
      return turn -> turn.emit(() -> reporter.fail(fault.name(), fault.cause()), 0);
    }
    if (!(entry instanceof Walk.Found found)) {
      return null;
    }
    Source source = found.source();
    if (feedback != null && feedback.isOutput(source)) {
      return turn ->
          turn.emit(() -> reporter.fail(source.name(), new IOException(Feedback.FAULT)), 0);
    }
    if (source.size() >= VectorModule.WORTHWHILE) {
      VectorModule.load();
    }
    FileReport report = reporter.begin(found);
    splitting = splits && source.size() > RANGE ? split(source, report) : null;
    return splitting != null ? splitting.next() : turn -> searchWhole(source, report, turn);
  }

  private @Nullable SplitFile split(Source source, FileReport report) {
    try {
      Content content = Content.openForSplitting(source, reading);
      return content != null ? new SplitFile(content, source.size(), report) : null;
    } catch (IOException e) {
      return null; // the file's one task meets the fault again, and reports it in its turn
    }
  }

  private void searchWhole(Source source, FileReport report, OrderedPool.Turn turn) {
    if (!source.isRegular()) {
      turn.awaitTurn(); // a pipe is read only if it is really wanted, and its lines are not held
      // back
    }
    boolean opened = source.isDirectory(); // grep counts a folder's lines, and finds none
    if (!turn.isStopped()) {
      Listener listener = new TurnListener(source.name(), turn);
      try (Content content = Content.open(source, reading, listener)) {
        opened = true;
        if (settings.hex && content.isCompressed()) {
          listener.warn(Settings.HEX_DECOMPRESSED);
        }
        search(content, report, turn);
      } catch (IOException e) {
        turn.emit(() -> report.fail(e), 0);
      }
    }
    if (opened) {
      turn.emit(report::finish, 0);
    }
  }

  private final class TurnListener implements Listener {
    private final String name;
    private final OrderedPool.Turn turn;

    TurnListener(String name, OrderedPool.Turn turn) {
      this.name = name;
      this.turn = turn;
    }

    @Override
    public void warn(String message) {
      turn.emit(() -> reporter.warn(name, message), 0);
    }

    @Override
    public void beforeAllocating(long bytes) {
      if (bytes > heapShare) {
        turn.awaitTurn();
      }
    }
  }

  /** Hands out the ranges of one file, and then the task that ends its report. */
  private final class SplitFile {
    private final Content whole;
    private final long size;
    private final FileReport report;
    private long position;
    private boolean finished;

    SplitFile(Content whole, long size, FileReport report) {
      this.whole = whole;
      this.size = size;
      this.report = report;
    }

    boolean hasNext() {
      return !finished;
    }

    OrderedPool.Task next() {
      if (position >= size || report.isComplete()) {
        finished = true;
        return turn -> turn.emit(report::finish, 0);
      }
      long from = position;
      position += RANGE;
      long to = position >= size ? Long.MAX_VALUE : position; // the file may have grown
      return turn -> {
        try (Content range = whole.openRange(from, to)) {
          search(range, report, turn);
        } catch (IOException e) {
          turn.emit(() -> report.fail(e), 0);
        }
      };
    }
  }
}
