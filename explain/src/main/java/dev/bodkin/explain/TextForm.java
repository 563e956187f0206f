package dev.bodkin.explain;

import static dev.bodkin.explain.Step.NONE;
import static java.util.stream.Collectors.joining;

import dev.bodkin.Match;
import dev.bodkin.explain.Step.Action;
import dev.bodkin.explain.Step.Alignment;
import dev.bodkin.explain.Step.Phase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Writes a trace for a terminal: a picture of each alignment, then what happened there. */
final class TextForm {
  /** A row up to this long is drawn whole. A longer one is cut to the part in play. */
  private static final int WHOLE = 32;

  private static final int CONTEXT = 3;
  private static final int UNCOMPARED = 12;

  private static final String BOLD = "1";
  private static final String RED = "31";
  private static final String GREEN = "32";
  private static final String YELLOW = "33";

  private final Trace trace;
  private final Recorder recorded;
  private final Problem problem;
  private final Lesson lesson;
  private final Trace.Style style;
  private final int cellWidth;
  private final StringBuilder out = new StringBuilder();

  TextForm(Trace trace, Trace.Style style) {
    this.trace = trace;
    this.style = style;
    recorded = trace.recorded;
    problem = recorded.problem;
    lesson = recorded.lesson;
    // With one width for narrow and wide characters, the text stands still as the pattern moves.
    cellWidth = Arrays.stream(problem.characters()).anyMatch(Glyphs::isWide) ? 2 : 1;
  }

  String write() {
    String patterns = problem.patterns.stream().map(Glyphs::quote).collect(joining(", "));
    line(paint(BOLD, lesson.title + ": " + patterns + " in " + Glyphs.quote(problem.text)));
    recorded.settings().forEach(this::line);
    line("Marks: = equal, x different, . known without comparing. Positions count from 0.");
    List<Step> steps = recorded.steps;
    int from = 0;
    while (from < steps.size()) {
      Step first = steps.get(from);
      int to = from;
      while (to < steps.size()
          && steps.get(to).alignment().serial() == first.alignment().serial()) {
        to++;
      }
      alignment(steps.subList(from, to));
      if (first.phase() == Phase.PREPARE
          && (to == steps.size() || !isSameTable(first, steps.get(to)))) {
        table(first.alignment().pattern());
      }
      from = to;
    }
    heading("Summary");
    Grid grid = new Grid(2);
    summary(trace).forEach(fact -> grid.row(fact.get(0), fact.subList(1, 2)));
    grid.lines().forEach(line -> line("  " + line));
    return out.toString();
  }

  private static boolean isSameTable(Step step, Step next) {
    return next.phase() == Phase.PREPARE
        && next.alignment().pattern() == step.alignment().pattern();
  }

  private void table(int pattern) {
    List<String> lines = recorded.table(pattern);
    if (!lines.isEmpty()) {
      heading(lesson.preparation + ", complete");
      lines.forEach(line -> line("  " + line));
    }
  }

  private void alignment(List<Step> steps) {
    Step last = steps.get(steps.size() - 1);
    Alignment alignment = last.alignment();
    boolean preparing = last.phase() == Phase.PREPARE;
    if (alignment.shift() == NONE) {
      heading(lesson.preparation);
    } else {
      heading((preparing ? lesson.preparation + ", shift " : "Shift ") + alignment.shift());
      picture(steps, preparing ? problem.patterns.get(alignment.pattern()) : problem.text);
    }
    for (Step step : steps) {
      // The picture says all there is to say of an equal pair, but not which node it leads to.
      if (step.action() != Action.EQUAL || lesson == Lesson.AHO_CORASICK) {
        line("  " + paint(step));
        step.arithmetic().forEach(working -> line("    " + working));
      }
    }
  }

  private void picture(List<Step> steps, int[] upper) {
    Step first = steps.get(0);
    Alignment alignment = steps.get(steps.size() - 1).alignment();
    int shift = alignment.shift();
    int unknown = shift + alignment.known();
    Map<Integer, String> marks = new HashMap<>();
    steps.stream()
        .filter(Step::compares)
        .forEach(step -> marks.put(step.at(), step.action() == Action.EQUAL ? "=" : "x"));
    int end = shift + alignment.length();
    int from = 0;
    int to = Math.max(upper.length, end);
    if (upper.length > WHOLE || alignment.length() > WHOLE) {
      int compared = unknown + marks.size();
      from = Math.max(0, Math.max(shift, unknown - UNCOMPARED) - CONTEXT);
      to = Math.min(to, Math.max(compared, Math.min(end, compared + UNCOMPARED)) + CONTEXT);
    }
    IntFunction<String> lower =
        i ->
            alignment.pattern() == NONE
                ? "?"
                : Glyphs.of(problem.patterns.get(alignment.pattern())[i - shift]);
    Grid grid = new Grid(1);
    List<String> top = cells(from, to, i -> i < upper.length ? Glyphs.of(upper[i]) : "");
    top.add(to < upper.length ? "…" : "");
    String name = first.phase() == Phase.PREPARE ? "pattern" : "text";
    grid.row(Glyphs.pad(name, 7) + (from > 0 ? "…" : " "), top);
    grid.row(
        lesson == Lesson.AHO_CORASICK ? "path" : alignment.pattern() == NONE ? "window" : "pattern",
        cells(from, to, i -> i >= shift && i < end ? lower.apply(i) : ""));
    grid.row("", cells(from, to, i -> marks.getOrDefault(i, i >= shift && i < unknown ? "." : "")));
    List<String> lines = grid.lines();
    line("  " + lines.get(0));
    line("  " + lines.get(1));
    if (!lines.get(2).isEmpty()) {
      line("  " + lines.get(2).replace("=", paint(GREEN, "=")).replace("x", paint(RED, "x")));
    }
  }

  private List<String> cells(int from, int to, IntFunction<String> cell) {
    List<String> cells = new ArrayList<>();
    for (int i = from; i < to; i++) {
      cells.add(Glyphs.pad(cell.apply(i), cellWidth));
    }
    return cells;
  }

  /** Returns pairs of a name and a value. */
  static List<List<String>> summary(Trace trace) {
    Recorder recorded = trace.recorded;
    List<Match> matches = recorded.matches;
    String starts = matches.stream().map(m -> Long.toString(m.start())).collect(joining(", "));
    List<List<String>> facts = new ArrayList<>();
    facts.add(List.of("matches", matches.size() + (matches.isEmpty() ? "" : ", at " + starts)));
    long before = recorded.steps.stream().filter(Step::compares).count() - trace.comparisons();
    String table = before == 0 ? "" : ", and " + before + " for the table";
    facts.add(List.of("character comparisons", trace.comparisons() + table));
    facts.add(List.of("hash comparisons", Long.toString(trace.hashComparisons())));
    if (recorded instanceof HashRecorder hashes) {
      facts.add(List.of("spurious hits", trace.spuriousHits() + " (" + hashes.expectation() + ")"));
    }
    Lesson.Costs costs = recorded.lesson.costs;
    facts.add(List.of("best time", costs.best()));
    facts.add(List.of("average time", costs.average()));
    facts.add(List.of("worst time", costs.worst()));
    facts.add(List.of("space", costs.space()));
    String pattern = recorded.lesson == Lesson.AHO_CORASICK ? "all patterns" : "one pattern";
    facts.add(List.of("where", "n is the text's length, m that of " + pattern + ", k the matches"));
    return facts;
  }

  private String paint(Step step) {
    return switch (step.action()) {
      case MATCH -> paint(GREEN, step.says());
      case SPURIOUS -> paint(YELLOW, step.says());
      default -> step.says();
    };
  }

  private String paint(String code, String text) {
    return style == Trace.Style.PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
  }

  private void heading(String text) {
    line("\n" + paint(BOLD, text));
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
