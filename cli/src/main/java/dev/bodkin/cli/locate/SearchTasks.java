package dev.bodkin.cli.locate;

import dev.bodkin.cli.command.Arguments;
import dev.bodkin.cli.command.Failure;
import dev.bodkin.cli.command.SharedFlags;
import dev.bodkin.cli.console.Console;
import dev.bodkin.cli.console.Progress;
import dev.bodkin.cli.parallel.OrderedPool;
import dev.bodkin.input.Content;
import dev.bodkin.input.Reading;
import dev.bodkin.input.source.Source;
import dev.bodkin.sequence.Batch;
import dev.bodkin.sequence.InvalidMotifException;
import dev.bodkin.sequence.Search;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the files one after another, and hands out a task for each batch of their letters. */
final class SearchTasks implements OrderedPool.Tasks, AutoCloseable {
  private final List<Source> sources;
  private final MotifSet query;
  private final Report report;
  private final Progress progress;
  private final Console console;
  private final Reading reading;
  private final boolean quiet;
  private final Supplier<String> status = this::status;

  private int current;
  private @Nullable Content content;
  private @Nullable Search search;
  private long letters;

  SearchTasks(
      Arguments arguments,
      List<Source> sources,
      MotifSet query,
      Report report,
      Progress progress,
      Console console) {
    this.console = console;
    this.sources = sources;
    this.query = query;
    this.report = report;
    this.progress = progress;
    reading =
        new Reading(
            SharedFlags.encoding(arguments),
            true,
            (byte) '\n',
            false,
            Reading.Offsets.NONE,
            false,
            false);
    quiet = arguments.has(LocateFlags.QUIET);
  }

  @Override
  public OrderedPool.@Nullable Task next() {
    for (; current < sources.size(); current++) {
      Source source = sources.get(current);
      try {
        Batch batch = nextBatch(source);
        if (batch != null) {
          return turn -> batch.search(turn::emit);
        }
      } catch (IOException e) {
        return failInTurn(new Failure(source.name(), e));
      } catch (InvalidMotifException e) {
        return failInTurn(
            query.failure(
                e, " (" + source.name() + " reads as DNA or RNA; if it is not, add -t protein)"));
      }
      close();
    }
    return null;
  }

  private @Nullable Batch nextBatch(Source source) throws IOException {
    boolean first = search == null;
    if (search == null) {
      content = Content.open(source, reading, console.listenerFor(source.name()));
      search = query.locator.search(content.stream(), report);
    }
    Batch batch = search.next();
    if (batch != null) {
      if (first) {
        query.noteCodes(batch.alphabet());
      }
      if (!quiet) {
        progress.update(status);
      }
      letters += batch.size();
    }
    return batch;
  }

  /** Ends the run after the rows before the fault, so that they do not depend on the threads. */
  private OrderedPool.Task failInTurn(Failure failure) {
    current = sources.size();
    return turn -> {
      turn.awaitTurn();
      if (!turn.isStopped()) {
        report.flush();
      }
      throw failure;
    };
  }

  private String status() {
    String files = sources.size() == 1 ? "" : ", file " + (current + 1) + " of " + sources.size();
    return letters / 1_000_000
        + " million letters searched"
        + files
        + ": "
        + sources.get(current).name();
  }

  /** Closes the file that is open. */
  @Override
  public void close() {
    try {
      if (content != null) {
        content.close();
      }
    } catch (IOException e) {
      // It was only read from, so nothing is lost.
    }
    content = null;
    search = null;
  }
}
