package dev.bodkin.cli.find;

import dev.bodkin.cli.command.Arguments;
import dev.bodkin.input.source.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** {@code --include}, {@code --exclude} and {@code --exclude-dir}, by grep's rules. */
final class NameFilter implements Walk.Filter {
  private record Rule(Pattern glob, boolean includes) {}

  private final List<Rule> fileRules = new ArrayList<>();
  private final List<Rule> folderRules = new ArrayList<>();

  NameFilter(Arguments arguments) {
    for (Arguments.Given use : arguments.all(FindFlags.INCLUDE, FindFlags.EXCLUDE)) {
      fileRules.add(
          new Rule(compile(use.value()), use.flag().name().equals(FindFlags.INCLUDE.name())));
    }
    for (String glob : arguments.values(FindFlags.EXCLUDE_DIR)) {
      folderRules.add(new Rule(compile(glob.replaceFirst("(?<=[^/])/+$", "")), false));
    }
  }

  /** The last rule that matches decides. If none does, only a first {@code --include} shuts out. */
  @Override
  public boolean accepts(String name, boolean folder) {
    List<Rule> rules = folder ? folderRules : fileRules;
    for (int i = rules.size() - 1; i >= 0; i--) {
      if (rules.get(i).glob().matcher(name).matches()) {
        return rules.get(i).includes();
      }
    }
    return rules.isEmpty() || !rules.get(0).includes();
  }

  /**
   * A glob matches a whole name, or what follows any slash in it. Java's own globs differ from C's.
   */
  private static Pattern compile(String glob) {
    StringBuilder regex = new StringBuilder("(?s)(?:.*/)?");
    int[] points = glob.codePoints().toArray();
    int at = 0;
    while (at < points.length) {
      int c = points[at++];
      int afterSet = c == '[' ? appendSet(points, at, regex) : -1;
      if (afterSet >= 0) {
        at = afterSet;
      } else if (c == '*' || c == '?') {
        regex.append(c == '*' ? ".*" : ".");
      } else {
        regex.append(literal(c == '\\' && at < points.length ? points[at++] : c));
      }
    }
    return Pattern.compile(regex.toString());
  }

  /**
   * Appends the set whose members begin at {@code from}. Returns the index after it, or -1 if none.
   */
  private static int appendSet(int[] points, int from, StringBuilder regex) {
    boolean negated = from < points.length && (points[from] == '!' || points[from] == '^');
    int first = negated ? from + 1 : from;
    StringBuilder members = new StringBuilder("\\x00"); // no name has it, and no set may be empty
    int at = first;
    while (at < points.length && (points[at] != ']' || at == first)) {
      String rest = new String(points, at, points.length - at);
      if (rest.matches(
          "(?s)\\[:(alpha|digit|alnum|upper|lower|space|blank|punct|xdigit|cntrl|print|graph):].*")) {
        String name = rest.substring(2, rest.indexOf(":]"));
        members.append("\\p{Is").append(name).append('}');
        at += name.length() + 4;
      } else if (at + 2 < points.length && points[at + 1] == '-' && points[at + 2] != ']') {
        members.append(
            points[at] <= points[at + 2]
                ? literal(points[at]) + "-" + literal(points[at + 2])
                : "");
        at += 3;
      } else {
        members.append(literal(points[at++]));
      }
    }
    if (at >= points.length) {
      return -1;
    }
    regex.append(negated ? "[^" : "[").append(members).append(']');
    return at + 1;
  }

  private static String literal(int codePoint) {
    return "\\x{" + Integer.toHexString(codePoint) + "}";
  }
}
