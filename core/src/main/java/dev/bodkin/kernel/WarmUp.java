package dev.bodkin.kernel;

import java.util.concurrent.TimeUnit;

/** Runs a routine's vector form on made-up input until the JVM has compiled it. */
final class WarmUp {
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(10);

  /** Short calls get a method compiled sooner than long ones, which run slowly in the meantime. */
  private static final int TRAINING_WORDS = 4;

  private static final int TRAINING_CALLS = 200;
  private static final int RACE_WORDS = 32;

  /** Wins in a row that settle it. One could be a pause in the other runner. */
  private static final int WINS = 3;

  private final Routine routine;
  private final byte[] text = new byte[(RACE_WORDS + 1) * 64];
  private final byte[] target = new byte[text.length];
  private final char[] chars = new char[text.length];
  private final byte[] bits = new byte[RACE_WORDS * 8];
  private final byte[] tables = new byte[Kernel.TEDDY_BYTES * Kernel.TEDDY_CELLS];
  private final int[] offsets = {0, 1, 2, 3, 4, 5};
  private final byte[] values = {1, 1, 1, 1, 1, 1};

  WarmUp(Routine routine) {
    this.routine = routine;
    // One hit of each kind, so that a kernel that branches on hits is compiled with both paths.
    System.arraycopy(values, 0, text, 0, values.length);
    text[values.length] = (byte) 0xC3;
  }

  /** Tells whether the vector form got faster than the scalar form within a time limit. */
  boolean overtakesScalar(Kernel vector) {
    long start = System.nanoTime();
    int wins = 0;
    while (wins < WINS && System.nanoTime() - start < PATIENCE) {
      for (int i = 0; i < TRAINING_CALLS; i++) {
        run(vector, TRAINING_WORDS, i % 2);
      }
      wins = time(vector) < time(ScalarKernel.INSTANCE) ? wins + 1 : 0;
    }
    return wins == WINS;
  }

  private long time(Kernel kernel) {
    long best = Long.MAX_VALUE;
    for (int i = 0; i < 2; i++) {
      long start = System.nanoTime();
      run(kernel, RACE_WORDS, 0);
      best = Math.min(best, System.nanoTime() - start);
    }
    return best;
  }

  private void run(Kernel kernel, int words, int pass) {
    switch (routine) {
      case PROBE -> kernel.probe(text, 0, offsets, values, pass * Kernel.PROBES, bits, words);
      case TEDDY -> kernel.teddy(text, 0, offsets, tables, bits, words);
      case FOLD_ASCII -> kernel.foldAscii(text, 0, target, bits, words);
      case NARROW -> kernel.narrow(chars, target, words);
    }
  }
}
