package dev.bodkin.benchmarks;

import java.util.List;

/**
 * What every contestant of one row does.
 *
 * @param pieceLength the length of the strings that the text is cut into, for those that take
 *     pieces
 */
record Job(List<String> patterns, Text text, int pieceLength) {
  Job(List<String> patterns, Text text) {
    this(patterns, text, 64 << 10);
  }
}
