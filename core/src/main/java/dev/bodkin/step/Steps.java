package dev.bodkin.step;

/**
 * Is told each step of a classic algorithm. Patterns are named by id.
 *
 * <p>This is a class with empty methods, and not an interface, so that a normal search pays
 * nothing: while no subclass is loaded, the compiler removes each call without even a type check.
 */
public class Steps {
  /** Listens to nothing. Every normal search reports to it. */
  public static final Steps IGNORED = new Steps();

  /** For listeners, which override the steps that they want. */
  protected Steps() {}

  /** An algorithm for one pattern turns to this one. */
  public void began(int pattern) {}

  /** The tables are ready. Until now, the "text" of a comparison was the pattern itself. */
  public void prepared() {}

  /** {@code text[at]} was compared with {@code pattern[index]}. Returns {@code equal}. */
  public boolean compared(int at, int index, boolean equal) {
    return equal;
  }

  /** A pattern occurs at a start. */
  public void found(int pattern, int start) {}

  /** Knuth-Morris-Pratt: entry {@code index} of the prefix table is set. */
  public void filled(int index, int value) {}

  /** Knuth-Morris-Pratt: of {@code from} matched characters, the last {@code to} are kept. */
  public void fellBack(int from, int to) {}

  /** Z: the window {@code [left, right)} shows that {@code known} characters match at a start. */
  public void resumed(int start, int known, int left, int right) {}

  /** Z: exactly {@code length} characters match at a start, and this is now the window. */
  public void measured(int start, int length, int left, int right) {}

  /** Rabin-Karp: a pattern has this hash under each function. The array must not be kept. */
  public void hashedPattern(int pattern, long[] hash) {}

  /** Rabin-Karp: a window's hash was looked up among the patterns'. It must not be kept. */
  public void lookedUp(int start, int length, long[] hash, boolean hit) {}

  /** Rabin-Karp: the window is about to be compared with a pattern that has its hash. */
  public void verifying(int pattern) {}

  /** Rabin-Karp: the window differs from that pattern. */
  public void spurious() {}

  /** Aho-Corasick: the trie has a new node, on the path of this pattern and maybe of others. */
  public void added(int node, int parent, int pattern) {}

  /** Aho-Corasick: a node's failure link is set. */
  public void linked(int node, int failure) {}

  /** Aho-Corasick: a node's child for {@code text[at]} was sought. It is negative if none is. */
  public void probed(int at, int node, int child) {}

  /** Aho-Corasick: a failure link was followed. */
  public void followed(int node, int failure) {}
}
