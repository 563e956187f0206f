package dev.bodkin.kernel;

import java.util.List;

/** Runs a routine on made-up input until the JVM has compiled it. */
final class WarmUp {
  /** Short calls get a method compiled sooner than long ones, which run slowly in the meantime. */
  private static final int TRAINING_WORDS = 2;

  private static final int TRAINING_CALLS = 200;
  private static final int RACE_WORDS = 32;

  /** Wins in a row that settle it. One could be a pause in the other runner. */
  private static final int WINS = 3;

  private static final ByteTest TEST = new ByteTest(0, 1, 2, 1, 1, 1, 0xFF);

  private final Routine routine;
  private final Kernel vector;
  private final Pass<byte[], long[]> rival = Lanes.marking(TEST);
  private final byte[] text = new byte[(RACE_WORDS + 1) * 64];
  private final byte[] target = new byte[text.length];
  private final char[] chars = new char[text.length];
  private final long[] marks = new long[RACE_WORDS * 8];
  private final List<Pass<byte[], byte[]>> passes;

  WarmUp(Routine routine, Kernel vector) {
    this.routine = routine;
    this.vector = vector;
    byte[] rows = new byte[Kernel.TEDDY_BYTES * Kernel.ROW];
    passes =
        switch (routine) {
          case ONE_PATTERN -> List.of(vector.testing(TEST));
          case TEDDY -> List.of(vector.teddy(new int[3], rows), vector.teddy(new int[4], rows));
          case TEDDY_OF_PAIRS -> List.of(vector.teddy(new int[Kernel.TEDDY_BYTES], rows));
          case NARROW -> List.of();
        };
    // One hit, so that a kernel that branches on hits is compiled with both paths.
    Longs.set(text, 0, Lanes.ONES);
  }

  /** Tells whether the routine outran the scalar code that it replaces before a deadline. */
  boolean getsFastBy(long deadline) {
    int wins = 0;
    while (wins < WINS && System.nanoTime() - deadline < 0) {
      for (int i = 0; i < TRAINING_CALLS; i++) {
        run(TRAINING_WORDS);
      }
      wins = winsRace() ? wins + 1 : 0;
    }
    return wins == WINS;
  }

  private boolean winsRace() {
    // What the routine saves, in passes of the scalar loop with their listing.
    int passes = routine == Routine.TEDDY || routine == Routine.TEDDY_OF_PAIRS ? 12 : 2;
    long ours = Long.MAX_VALUE;
    long theirs = Long.MAX_VALUE;
    for (int round = 0; round < 2; round++) {
      long start = System.nanoTime();
      run(RACE_WORDS);
      long middle = System.nanoTime();
      rival.run(text, 0, marks, marks.length);
      theirs = Math.min(theirs, System.nanoTime() - middle);
      ours = Math.min(ours, middle - start);
    }
    return ours < passes * theirs;
  }

  private void run(int words) {
    for (Pass<byte[], byte[]> pass : passes) {
      pass.run(text, 0, target, words);
    }
    if (routine == Routine.NARROW) {
      vector.narrow(chars, target, words);
    }
  }
}
