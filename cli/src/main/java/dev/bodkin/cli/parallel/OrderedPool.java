package dev.bodkin.cli.parallel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on several threads, and the steps that they emit one at a time, in the tasks' order.
 *
 * <p>The oldest unfinished task has the turn, and its steps run as it emits them. The steps of
 * later tasks are held, and run by whichever thread passes the turn on. A task that would hold too
 * much waits for its turn instead, so memory is bounded however large the output.
 */
public final class OrderedPool {
  private static final long MAX_HELD_BYTES = 16 << 20;
  private static final int MAX_TASKS_AHEAD = 1024;

  /** A piece of work. An exception that it throws ends the whole run. */
  public interface Task {
    /** Does the work, and emits what must happen in order. */
    void run(Turn turn);
  }

  /** The tasks to run. */
  public interface Tasks {
    /** Returns the next task, or null after the last. One thread calls this at a time. */
    @Nullable Task next();
  }

  private final Tasks tasks;
  private final Object taking = new Object();
  private final Deque<Turn> turns = new ArrayDeque<>();
  private int threadsToStart;
  private int running = 1;
  private long heldBytes;
  private volatile boolean stopped;
  private @Nullable Throwable thrown;

  /** Prepares to run tasks on so many threads. */
  public OrderedPool(Tasks tasks, int threads) {
    this.tasks = tasks;
    threadsToStart = threads - 1;
  }

  /** Runs all tasks, also in this thread, and throws whatever one of them threw. */
  public void run() {
    work();
    synchronized (this) {
      while (running > 0) {
        await();
      }
      if (thrown instanceof RuntimeException e) {
        throw e;
      } else if (thrown instanceof Error e) {
        throw e;
      }
    }
  }

  /** Starts no more tasks and runs no more steps. */
  public synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  private void work() {
    try {
      for (Turn turn = take(); turn != null; turn = take()) {
        turn.task.run(turn);
        finish(turn);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    } finally {
      synchronized (this) {
        running--;
        notifyAll();
      }
    }
  }

  private synchronized void fail(Throwable cause) {
    if (!stopped) {
      thrown = cause;
    }
    stop();
  }

  private @Nullable Turn take() {
    synchronized (taking) {
      synchronized (this) {
        while (turns.size() >= MAX_TASKS_AHEAD && !stopped) {
          await();
        }
      }
      Task task = stopped ? null : tasks.next();
      return task == null ? null : enqueue(task);
    }
  }

  private synchronized Turn enqueue(Task task) {
    Turn turn = new Turn(task);
    turn.current = turns.isEmpty();
    turns.add(turn);
    if (threadsToStart > 0) {
      threadsToStart--;
      running++;
      new Thread(this::work, "bodkin-worker").start();
    }
    return turn;
  }

  /** Passes the turn on, over all tasks that have finished meanwhile. */
  private void finish(Turn finished) {
    Turn turn = finished;
    synchronized (this) {
      turn.done = true;
      if (!turn.current) {
        return;
      }
    }
    while (true) {
      turn.runHeld();
      synchronized (this) {
        turns.remove();
        notifyAll();
        turn = turns.peek();
        if (turn == null) {
          return;
        }
        turn.current = true;
        if (!turn.done) {
          return;
        }
      }
    }
  }

  @SuppressWarnings("WaitNotInLoop") // every caller loops
  private void await() {
    try {
      wait();
    } catch (InterruptedException e) {
      throw new IllegalStateException("interrupted", e);
    }
  }

  /** A task's place in the order. */
  public final class Turn {
    private final Task task;
    private final List<Runnable> held = new ArrayList<>();
    private long ownBytes;
    private volatile boolean current;
    private boolean done;

    private Turn(Task task) {
      this.task = task;
    }

    /**
     * Runs a step in order: now, or later if an earlier task is unfinished. It holds so many bytes.
     */
    public void emit(Runnable step, long bytes) {
      held.add(step);
      if (!current) {
        synchronized (OrderedPool.this) {
          ownBytes += bytes;
          heldBytes += bytes;
          while (heldBytes > MAX_HELD_BYTES && !current && !stopped) {
            await();
          }
        }
      }
      if (current) {
        runHeld();
      }
    }

    /** Waits until all earlier tasks are finished, or the pool is stopped. */
    public void awaitTurn() {
      synchronized (OrderedPool.this) {
        while (!current && !stopped) {
          await();
        }
      }
      runHeld();
    }

    /** Tells whether the task may as well return. */
    public boolean isStopped() {
      return stopped;
    }

    private void runHeld() {
      for (int i = 0; i < held.size() && !stopped; i++) {
        held.get(i).run();
      }
      held.clear();
      if (ownBytes > 0) {
        synchronized (OrderedPool.this) {
          heldBytes -= ownBytes;
          ownBytes = 0;
          OrderedPool.this.notifyAll();
        }
      }
    }
  }
}
