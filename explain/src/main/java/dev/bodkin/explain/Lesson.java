package dev.bodkin.explain;

import dev.bodkin.Algorithm;
import dev.bodkin.explain.Step.Action;
import dev.bodkin.explain.Step.Phase;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a textbook says of each algorithm: its costs and its pseudocode. After a {@code #}, a line
 * of pseudocode lists the actions that it carries out, those of the preparation with a {@code +}.
 */
@SuppressWarnings("ImmutableEnumChecker") // the collections are unmodifiable copies
enum Lesson {
  NAIVE(
      "Naive",
      "",
      new Costs("O(n)", "O(n) on varied text", "O(nm)", "O(1)"),
      """
      for s in 0 .. n-m:
        j = 0
        while j < m and T[s+j] == P[j]:  # EQUAL DIFFERENT
          j += 1
        if j == m: report s              # MATCH
      """),
  RABIN_KARP(
      "Rabin-Karp",
      "Hashing",
      new Costs("O(n + m)", "O(n + m + m(k + n/q))", "O(nm)", "O(1)"),
      """
      w = b^(m-1) mod q                  # +POWER
      p = hash(P)                        # +HASH
      h = hash(T[0 .. m-1])              # HASH
      for s in 0 .. n-m:
        if h == p:                       # SKIP HIT
          if T[s .. s+m-1] == P:         # EQUAL DIFFERENT
            report s                     # MATCH
          else: spurious hit             # SPURIOUS
        h = ((h-T[s]*w)*b+T[s+m]) mod q  # ROLL
      """),
  KMP(
      "Knuth-Morris-Pratt",
      "Prefix table",
      new Costs("O(n + m)", "O(n + m)", "O(n + m)", "O(m)"),
      """
      for i in 1 .. m-1, from j = 0:
        while P[i] != P[j] and j > 0:    # +DIFFERENT
          j = prefix[j-1]                # +FALL_BACK
        if P[i] == P[j]: j += 1          # +EQUAL
        prefix[i] = j                    # +FILL
      for i in 0 .. n-1, from j = 0:
        while j > 0 and T[i] != P[j]:    # DIFFERENT
          j = prefix[j-1]                # FALL_BACK
        if T[i] == P[j]: j += 1          # EQUAL
        if j == m: report i-m+1          # MATCH
          and j = prefix[m-1]            # OVERLAP
      """),
  Z(
      "Z algorithm",
      "Z array",
      new Costs("O(n + m)", "O(n + m)", "O(n + m)", "O(m)"),
      """
      for i in 1 .. m-1, from r = 0:
        j = i<r ? min(z[i-l], r-i) : 0   # +RESUME
        while P[i+j] == P[j]: j += 1     # +EQUAL +DIFFERENT
        z[i] = j                         # +FILL
        if i+j > r: l, r = i, i+j
      for i in 0 .. n-m, from r = 0:
        j = i<r ? min(z[i-l], r-i) : 0   # RESUME
        if i+j >= r:
          while T[i+j] == P[j]: j += 1   # EQUAL DIFFERENT
        if i+j >= r: l, r = i, i+j       # MEASURE
        if j == m: report i              # MATCH
      """),
  AHO_CORASICK(
      "Aho-Corasick",
      "Trie",
      new Costs("O(n + m)", "O(n + m + k)", "O(n + m + k)", "O(m)"),
      """
      add a node for each prefix         # +NODE
      link each to its longest suffix    # +LINK
      for c in T, from v = root:
        while v has no edge for c:       # DIFFERENT
          if v == root: next c
          v = failure[v]                 # FALL_BACK
        v = child(v, c)                  # EQUAL
        report patterns ending at v      # MATCH
      """);

  /** Time, and space beside the input, for a text of n, a pattern of m and k matches. */
  record Costs(String best, String average, String worst, String space) {}

  final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');
  final String title;
  final String preparation;
  final Costs costs;
  final List<String> code;
  private final Map<String, Integer> lines;

  Lesson(String title, String preparation, Costs costs, String marked) {
    this.title = title;
    this.preparation = preparation;
    this.costs = costs;
    List<String[]> rows = marked.lines().map(line -> line.split(" +# ", -1)).toList();
    code = rows.stream().map(row -> row[0]).toList();
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      int number = i + 1;
      Arrays.stream(rows.get(i))
          .skip(1)
          .flatMap(actions -> Arrays.stream(actions.split(" ")))
          .forEach(action -> numbers.put(action, number));
    }
    lines = Map.copyOf(numbers);
  }

  static Lesson of(Algorithm algorithm) {
    if (algorithm == Algorithm.AUTO) {
      throw new IllegalArgumentException("AUTO has no trace: name one of the classic algorithms");
    }
    return valueOf(algorithm.name());
  }

  int line(Phase phase, Action action) {
    Integer line = lines.get((phase == Phase.PREPARE ? "+" : "") + action);
    if (line == null) {
      throw new IllegalStateException(title + " has no line for " + action);
    }
    return line;
  }
}
