package dev.bodkin.explain;

import static dev.bodkin.explain.Step.NONE;

import dev.bodkin.explain.Step.Action;
import dev.bodkin.explain.Step.Alignment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Records Aho-Corasick. What lies under the text is the path to the current node. */
final class TrieRecorder extends Recorder {
  /** A trie is indented no deeper than this, so that a long pattern does not draw a staircase. */
  private static final int MAX_INDENT = 60;

  private final List<Node> nodes = new ArrayList<>(List.of(new Node(0, NONE, 0, 0)));

  /** A node whose path is the first {@code depth} characters of a pattern. */
  private static final class Node {
    final int number;
    final int parent;
    final int pattern;
    final int depth;
    final List<Node> children = new ArrayList<>();
    int failure;

    Node(int number, int parent, int pattern, int depth) {
      this.number = number;
      this.parent = parent;
      this.pattern = pattern;
      this.depth = depth;
    }
  }

  TrieRecorder(Problem problem) {
    super(problem, Lesson.AHO_CORASICK);
  }

  @Override
  public void added(int number, int parent, int id) {
    Node node = new Node(number, parent, id, nodes.get(parent).depth + 1);
    nodes.add(node);
    nodes.get(parent).children.add(node);
    String edge = " under node " + parent + " by " + Glyphs.quote(label(node));
    add(Action.NODE, number, "add " + name(number) + edge + (ends(node) ? ": a pattern" : ""));
  }

  @Override
  public void linked(int node, int failure) {
    nodes.get(node).failure = failure;
    String why =
        failure == 0 ? ": no proper suffix is in the trie" : ", its longest suffix in the trie";
    add(Action.LINK, node, "link " + name(node) + " to " + name(failure) + why);
  }

  @Override
  public void probed(int at, int node, int child) {
    int depth = nodes.get(node).depth;
    Node reached = nodes.get(child < 0 ? node : child);
    boolean moved = at - depth != alignment.shift();
    alignment =
        new Alignment(
            alignment.serial() + (moved ? 1 : 0),
            reached.pattern,
            at - depth,
            reached.depth,
            moved ? depth : alignment.known());
    String character = "text[" + at + "] " + Glyphs.quote(problem.text[at]);
    if (child < 0) {
      add(Action.DIFFERENT, at, node, character + " has no edge from " + name(node), List.of());
    } else {
      add(Action.EQUAL, at, child, character + " leads to " + name(child), List.of());
    }
  }

  @Override
  public void followed(int node, int failure) {
    add(Action.FALL_BACK, failure, "follow the failure link to " + name(failure));
  }

  @Override
  List<String> table(int id) {
    record Visit(Node node, String branch, String indent) {}
    Grid grid = new Grid(2);
    grid.row("trie", List.of("node", "failure link", "pattern"));
    Deque<Visit> stack = new ArrayDeque<>(List.of(new Visit(nodes.get(0), "", "")));
    while (!stack.isEmpty()) {
      Visit visit = stack.pop();
      Node node = visit.node();
      if (node.number == 0) {
        grid.row("root", List.of("0"));
      } else {
        String link = "→ " + node.failure + (node.failure == 0 ? "" : " " + path(node.failure));
        grid.row(
            visit.branch() + Glyphs.of(label(node)),
            List.of(Integer.toString(node.number), link, ends(node) ? path(node.number) : ""));
      }
      String indent = visit.indent();
      for (int i = node.children.size() - 1; i >= 0; i--) {
        boolean last = i == node.children.size() - 1;
        String deeper = indent.length() < MAX_INDENT ? indent + (last ? "  " : "│ ") : indent;
        stack.push(new Visit(node.children.get(i), indent + (last ? "└─" : "├─"), deeper));
      }
    }
    return grid.lines();
  }

  @Override
  void describe(Map<String, Object> json) {
    List<Object> table = new ArrayList<>();
    for (Node node : nodes) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("node", node.number);
      if (node.number > 0) {
        row.put("parent", node.parent);
        row.put("character", Character.toString(label(node)));
        row.put("failure", node.failure);
      }
      if (ends(node)) {
        row.put("pattern", node.pattern);
      }
      table.add(row);
    }
    json.put("table", table);
  }

  /** Patterns enter in sorted order, so one that ends at a node is the one that made it. */
  private boolean ends(Node node) {
    return node.depth == problem.patterns.get(node.pattern).length;
  }

  private int label(Node node) {
    return problem.patterns.get(node.pattern)[node.depth - 1];
  }

  private String path(int number) {
    Node node = nodes.get(number);
    return Glyphs.quote(problem.patterns.get(node.pattern), 0, node.depth);
  }

  private String name(int number) {
    return number == 0 ? "the root" : "node " + number + " " + path(number);
  }
}
