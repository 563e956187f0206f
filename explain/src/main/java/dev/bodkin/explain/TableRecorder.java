package dev.bodkin.explain;

import static dev.bodkin.explain.Step.NONE;

import dev.bodkin.explain.Step.Action;
import dev.bodkin.explain.Step.Phase;
import dev.bodkin.explain.Step.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Records Knuth-Morris-Pratt and the Z algorithm, which have a number for each pattern index. */
final class TableRecorder extends Recorder {
  private static final int ENTRIES_IN_A_ROW = 24;

  private final int[][] tables;

  TableRecorder(Problem problem, Lesson lesson) {
    super(problem, lesson);
    tables = problem.patterns.stream().map(p -> new int[p.length]).toArray(int[][]::new);
  }

  @Override
  public void filled(int index, int value) {
    tables[pattern][index] = value;
    String why =
        value == 0
            ? "no proper prefix ends here"
            : "the prefix " + Glyphs.quote(pattern(), 0, value) + " ends here";
    add(Action.FILL, index, "prefix[" + index + "] = " + value + ": " + why);
  }

  @Override
  public void fellBack(int from, int to) {
    String kept = "keep prefix[" + (from - 1) + "] = " + to + " of the " + from + " matched";
    Action action = from == pattern().length ? Action.OVERLAP : Action.FALL_BACK;
    add(action, from - 1, "fall back: " + kept + ", and move right by " + (from - to));
  }

  @Override
  public void resumed(int start, int known, int left, int right) {
    window = new Window(left, right);
    align(start, known);
    if (start >= right) {
      add(Action.RESUME, NONE, start + " is outside the window " + window + ": nothing is known");
      return;
    }
    int mirror = start - left;
    String bounds = "min(z[" + mirror + "] = " + tables[pattern][mirror] + ", " + (right - start);
    add(
        Action.RESUME,
        mirror,
        start + " is inside the window " + window + ": " + bounds + " left) = " + known + " known");
  }

  @Override
  public void measured(int start, int length, int left, int right) {
    window = new Window(left, right);
    if (phase == Phase.SEARCH) {
      String matching = "z = " + length + " of " + pattern().length + " at " + start;
      add(Action.MEASURE, NONE, matching + "; the window is " + window);
    } else {
      tables[pattern][start] = length;
      String rest = start == 0 ? ", the whole pattern" : "; the window is " + window;
      add(Action.FILL, start, "z[" + start + "] = " + length + rest);
    }
  }

  @Override
  List<String> table(int id) {
    int[] table = tables[id];
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < table.length; from += ENTRIES_IN_A_ROW) {
      Grid grid = new Grid(1);
      int[] indexes =
          IntStream.range(from, Math.min(table.length, from + ENTRIES_IN_A_ROW)).toArray();
      grid.row("index  ", Arrays.stream(indexes).mapToObj(Integer::toString).toList());
      int[] characters = problem.patterns.get(id);
      grid.row("pattern ", Arrays.stream(indexes).mapToObj(i -> Glyphs.of(characters[i])).toList());
      grid.row(
          lesson == Lesson.Z ? "z" : "prefix",
          Arrays.stream(indexes).mapToObj(i -> Integer.toString(table[i])).toList());
      lines.addAll(grid.lines());
    }
    return lines;
  }

  @Override
  void describe(Map<String, Object> json) {
    json.put("table", tables.length == 1 ? tables[0] : List.of(tables));
    json.put(
        "tableComparisons",
        steps.stream().filter(step -> step.phase() == Phase.PREPARE && step.compares()).count());
  }
}
