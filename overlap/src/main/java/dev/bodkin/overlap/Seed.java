package dev.bodkin.overlap;

/** So many words that match, from word {@code a} of one text and word {@code b} of the other. */
record Seed(int a, int b, int length) {
  Seed swapped() {
    return new Seed(b, a, length);
  }
}
