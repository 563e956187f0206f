package dev.bodkin.kernel;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * One loop of the {@link Kernel}, with the switch between its two forms.
 *
 * <p>Vector code is a hundred times slower than scalar code until it is compiled, so no search ever
 * waits for it. A routine starts scalar. Once it has seen enough input to be worth the trouble, a
 * daemon thread runs the vector form until that is the faster one, and then throws the switch.
 */
public enum Routine {
  PROBE,
  TEDDY,
  FOLD_ASCII,
  NARROW;

  /** A JVM that has searched this many bytes is likely to search more. */
  private static final long WORTH_WARMING = 4 << 20;

  /** Before this release, byte shuffles and masks do not compile to single instructions. */
  private static final int FIRST_JDK_FOR_TEDDY = 21;

  @SuppressWarnings(
      "ImmutableEnumChecker") // compiled code is shared by the whole JVM, and so is this
  private final Switch state = new Switch();

  /** Returns the kernel to run now, and notes that it is wanted for so many bytes. */
  public Kernel kernel(int bytes) {
    return state.kernel(this, bytes);
  }

  /** Returns why the routine is scalar now, or the empty string if it is not. */
  public String whyScalar() {
    return state.whyScalar();
  }

  /** Warms the vector form in this thread, if there is one. */
  public void warmUp() {
    state.warmUp(this);
  }

  private static final class Switch {
    private final AtomicBoolean warming = new AtomicBoolean();
    private volatile Kernel kernel = ScalarKernel.INSTANCE;
    private volatile String verdict = "";

    /** Bytes until the next look for the vector module. Threads race on it, which does no harm. */
    private long countdown = Vectors.isForced() ? 0 : WORTH_WARMING;

    /** Set once there is nothing left to count for, so that threads stop sharing a written line. */
    private boolean settled;

    private long interval = WORTH_WARMING;

    Kernel kernel(Routine routine, int bytes) {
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
        warmUp(routine);
      } else if (warming.compareAndSet(false, true)) {
        Thread thread = new Thread(null, () -> warmUp(routine), "bodkin-vector-warm-up", 0, false);
        thread.setDaemon(true);
        thread.start();
      }
    }

    synchronized void warmUp(Routine routine) {
      if (isVector() || !verdict.isEmpty() || Vectors.obstacle().isPresent()) {
        return;
      }
      settled = true;
      if (routine == TEDDY && Runtime.version().feature() < FIRST_JDK_FOR_TEDDY) {
        verdict = "the vector kernel for sets needs JDK " + FIRST_JDK_FOR_TEDDY + " or newer";
        return;
      }
      try {
        Kernel vector = Vectors.load();
        if (Vectors.isForced() || new WarmUp(routine).overtakesScalar(vector)) {
          kernel = vector;
        } else {
          verdict = "the vector kernel is no faster than the scalar one on this JVM and processor";
        }
      } catch (Vectors.Unavailable e) {
        verdict = e.reason();
      } catch (LinkageError e) {
        verdict = "this JDK's Vector API is not the one Bodkin was built for: " + e;
      }
    }

    String whyScalar() {
      if (isVector() || !verdict.isEmpty()) {
        return verdict;
      }
      return Vectors.obstacle()
          .orElse(
              warming.get()
                  ? "the vector kernel is still warming up"
                  : "too little has been searched yet to warm the vector kernel up");
    }

    private boolean isVector() {
      return !(kernel instanceof ScalarKernel);
    }
  }
}
