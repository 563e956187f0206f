package dev.bodkin.kernel;

/**
 * A position passes if the text has the bytes x, y and z at the offsets a, b and c from it.
 *
 * @param heeded the bits of each byte that are compared
 */
public record ByteTest(int a, int b, int c, int x, int y, int z, int heeded) {}
