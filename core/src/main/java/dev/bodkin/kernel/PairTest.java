package dev.bodkin.kernel;

/**
 * A position passes if the text has x and y, or the other two, at the offsets a and b from it.
 *
 * @param heeded the bits of each byte that are compared
 */
public record PairTest(int a, int b, int x, int y, int otherX, int otherY, int heeded) {}
