package dev.bodkin.choice;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which filter suits the text. It counts the bytes of a few blocks, takes the options
 * that those suggest, and runs them all on a few blocks more. It counts candidates, not time: code
 * that is new to the JVM would lose any race. It keeps none of the text.
 */
final class Audition {
  private static final int COUNTED_UNITS = 24 << 10;
  private static final int TRIED_UNITS = 96 << 10;

  /** Each contender has a table to build. */
  private static final int CONTENDERS = 6;

  private final Function<ByteFrequencies, Menu> menus;
  private final List<Option> contenders = new ArrayList<>();
  private final long[] candidates = new long[CONTENDERS + 1];
  private final int[] counts = new int[256];
  private final double costToBeat;
  private final long budget;
  private long units;
  private boolean counting = true;

  /** It invites no further option once the tables of those invited pass a budget. */
  Audition(
      Option incumbent, double costToBeat, long budget, Function<ByteFrequencies, Menu> menus) {
    contenders.add(incumbent);
    this.costToBeat = costToBeat;
    this.budget = budget;
    this.menus = menus;
  }

  /** Takes a block, and returns the winner if there now is one. It uses the candidates up. */
  @Nullable Option hear(Block block, Workspace workspace) {
    units += block.starts();
    if (counting) {
      count(block.rawBytes(), block.rawOffset(), block.starts());
      if (units >= COUNTED_UNITS) {
        invite();
      }
      return null;
    }
    for (int i = 0; i < contenders.size(); i++) {
      contenders.get(i).filter().find(block, workspace);
      candidates[i] += workspace.candidates.size();
    }
    return units < TRIED_UNITS ? null : winner();
  }

  private void count(byte[] bytes, int from, int length) {
    for (int i = from; i < from + length; i++) {
      counts[bytes[i] & 0xFF]++;
    }
  }

  private void invite() {
    for (Option option : menus.apply(ByteFrequencies.counted(counts)).options) {
      if (option.leastCost() < costToBeat && contenders.size() <= CONTENDERS && bytes() < budget) {
        option.filter();
        contenders.add(option);
      }
    }
    counting = false;
    units = 0;
  }

  /** Returns the size of the invited filters. */
  long bytes() {
    long sum = 0;
    for (int i = 1; i < contenders.size(); i++) {
      sum += contenders.get(i).bytes();
    }
    return sum;
  }

  private Option winner() {
    int best = 0;
    for (int i = 1; i < contenders.size(); i++) {
      best = cost(i) < cost(best) ? i : best;
    }
    return contenders.get(best);
  }

  private double cost(int contender) {
    return contenders.get(contender).costAt((double) candidates[contender] / units);
  }
}
