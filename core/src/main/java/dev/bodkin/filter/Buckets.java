package dev.bodkin.filter;

/**
 * Deals patterns into {@link Teddy}'s buckets so that little text passes.
 *
 * <p>A bucket lets a start through if each table has the start's cell for any of its patterns. So
 * patterns belong together if they share cells, or if the text seldom looks theirs up.
 */
final class Buckets {
  private static final int SWEEPS = 3;

  /** For each pattern and table, a bit for each of its cells. */
  private final long[][] cells;

  private final double[] shares;

  /** For each bucket, table and cell, how many patterns have it. */
  private final int[][][] users;

  /** For each bucket and table, the share of the text that finds a cell in use. */
  private final double[][] passing;

  private Buckets(long[][] cells, double[] shares, int count) {
    this.cells = cells;
    this.shares = shares;
    users = new int[count][cells[0].length][shares.length];
    passing = new double[count][cells[0].length];
  }

  /**
   * Moves one pattern after another to the bucket where it adds least.
   *
   * @param bucketOf a first deal, which becomes the result
   * @param shares how often the text looks up each cell
   */
  static void improve(int[] bucketOf, int count, long[][] cells, double[] shares) {
    Buckets buckets = new Buckets(cells, shares, count);
    for (int member = 0; member < bucketOf.length; member++) {
      buckets.change(bucketOf[member], member, 1);
    }
    for (int step = 0; step < SWEEPS * bucketOf.length; step++) {
      int member = step % bucketOf.length;
      buckets.change(bucketOf[member], member, -1);
      bucketOf[member] = buckets.bestFor(member, bucketOf[member]);
      buckets.change(bucketOf[member], member, 1);
    }
  }

  private int bestFor(int member, int present) {
    int best = present;
    double least = added(present, member);
    for (int bucket = 0; bucket < users.length; bucket++) {
      double added = added(bucket, member);
      if (added < least) {
        least = added;
        best = bucket;
      }
    }
    return best;
  }

  private double added(int bucket, int member) {
    double before = 1;
    double after = 1;
    for (int table = 0; table < passing[bucket].length; table++) {
      before *= passing[bucket][table];
      after *= passing[bucket][table] + unused(bucket, table, cells[member][table]);
    }
    return after - before;
  }

  private double unused(int bucket, int table, long wanted) {
    double share = 0;
    for (long rest = wanted; rest != 0; rest &= rest - 1) {
      int cell = Long.numberOfTrailingZeros(rest);
      share += users[bucket][table][cell] == 0 ? shares[cell] : 0;
    }
    return share;
  }

  private void change(int bucket, int member, int by) {
    for (int table = 0; table < passing[bucket].length; table++) {
      long own = cells[member][table];
      double before = unused(bucket, table, own);
      for (long rest = own; rest != 0; rest &= rest - 1) {
        users[bucket][table][Long.numberOfTrailingZeros(rest)] += by;
      }
      passing[bucket][table] += before - unused(bucket, table, own);
    }
  }
}
