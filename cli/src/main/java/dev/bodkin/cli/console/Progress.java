package dev.bodkin.cli.console;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A line on standard error that says how far a long run is. It shows only on a terminal. */
public final class Progress implements AutoCloseable {
  private static final long FIRST_AFTER = TimeUnit.SECONDS.toNanos(1);
  private static final long EVERY = TimeUnit.MILLISECONDS.toNanos(200);

  private final Console console;
  private volatile long due = System.nanoTime() + FIRST_AFTER;

  /** Starts the clock. A run that ends within a second shows nothing. */
  public Progress(Console console) {
    this.console = console;
  }

  /** Shows the line if it is time to. Any thread may call this, and often. */
  public void update(Supplier<String> line) {
    if (console.terminals().err() && System.nanoTime() - due >= 0) {
      due = System.nanoTime() + EVERY;
      console.status(line.get());
    }
  }

  /** Erases the line. Call it before writing results to a terminal. */
  public void erase() {
    console.status("");
  }

  @Override
  public void close() {
    erase();
  }
}
