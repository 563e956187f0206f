package dev.bodkin.kernel;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * One loop of the {@link Kernel}, with the switch that turns it on.
 *
 * <p>Vector code is a hundred times slower than scalar code until it is compiled, so no search ever
 * waits for it. A routine starts off. Once it has been wanted for enough input to be worth the
 * trouble, a daemon thread runs it until it is fast, and then throws the switch.
 */
public enum Routine {
  ONE_PATTERN,
  TEDDY,
  TEDDY_OF_PAIRS,
  NARROW;

  /** A JVM that has searched this many bytes is likely to search more. */
  private static final long WORTH_WARMING = 4 << 20;

  /** Before this release, byte shuffles and masks do not compile to single instructions. */
  private static final int FIRST_JDK_FOR_SETS = 21;

  /** How long the daemon tries. On a busy JVM the compiler may have a long queue. */
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(10);

  @SuppressWarnings(
      "ImmutableEnumChecker") // compiled code is shared by the whole JVM, and so is this
  private final Switch state = new Switch();

  /** Returns the kernel if this routine is on, and notes that it is wanted for so many bytes. */
  public @Nullable Kernel kernel(int bytes) {
    return state.kernel(this, bytes);
  }

  /** Returns the kernel if this routine is on. */
  public @Nullable Kernel kernel() {
    return state.kernel;
  }

  /** Returns why the routine is off now, or the empty string if it is on. */
  public String whyScalar() {
    return state.whyScalar();
  }

  /**
   * Warms the routine in this thread, until {@link System#nanoTime} reaches a deadline at the
   * latest. Only the first call tries; should that be too short, the daemon still has its turn.
   */
  public void warmUp(long deadline) {
    if (!state.tried && Vectors.obstacle().isEmpty()) {
      state.warmUp(this, deadline);
      state.tried = true;
    }
  }

  private static final class Switch {
    private final AtomicBoolean warming = new AtomicBoolean();
    private volatile @Nullable Kernel kernel;
    private volatile String verdict = "";
    private volatile boolean tried;

    /** Bytes until the next look for the vector module. Threads race on it, which does no harm. */
    private long countdown = Vectors.isForced() ? 0 : WORTH_WARMING;

    /** Set once there is nothing left to count for, so that threads stop sharing a written line. */
    private boolean settled;

    private long interval = WORTH_WARMING;

    @Nullable Kernel kernel(Routine routine, int bytes) {
      if (!settled) {
        countdown -= bytes;
        if (countdown <= 0) {
          start(routine);
        }
      }
      return kernel;
    }

    private void start(Routine routine) {
      if (Vectors.obstacle().isPresent()) {
        interval *= 2;
        countdown = interval;
        settled = interval > 256 * WORTH_WARMING;
        return;
      }
      settled = true;
      if (Vectors.isForced()) {
        warmUp(routine, 0);
      } else if (kernel == null && warming.compareAndSet(false, true)) {
        Runnable task = () -> warmUp(routine, System.nanoTime() + PATIENCE);
        try {
          Thread thread = new Thread(null, task, "bodkin-vector-warm-up", 0, false);
          thread.setDaemon(true);
          thread.start();
        } catch (SecurityException e) {
          verdict = "a security manager forbids the thread that warms the vector kernel up";
        }
      }
    }

    void warmUp(Routine routine, long deadline) {
      if (kernel != null) {
        return;
      }
      if ((routine == TEDDY || routine == TEDDY_OF_PAIRS)
          && Runtime.version().feature() < FIRST_JDK_FOR_SETS) {
        verdict = "the vector kernel for sets needs JDK " + FIRST_JDK_FOR_SETS + " or newer";
        return;
      }
      try {
        Kernel vector = Vectors.load();
        if (Vectors.isForced() || new WarmUp(routine, vector).getsFastBy(deadline)) {
          kernel = vector;
        } else {
          verdict = "the vector kernel is no faster than scalar code on this JVM and processor";
        }
      } catch (Vectors.Unavailable e) {
        verdict = e.reason();
      } catch (LinkageError e) {
        verdict = "this JDK's Vector API is not the one Bodkin was built for: " + e;
      }
    }

    String whyScalar() {
      if (kernel != null) {
        return "";
      } else if (!verdict.isEmpty()) {
        return verdict;
      }
      return Vectors.obstacle()
          .orElse(
              warming.get()
                  ? "the vector kernel is still warming up"
                  : "too little has been searched yet to warm the vector kernel up");
    }
  }
}
