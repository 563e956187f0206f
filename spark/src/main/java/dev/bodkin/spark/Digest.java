package dev.bodkin.spark;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Stands for something too long to compare or to print. */
final class Digest {
  private static final int SHOWN_DIGITS = 16;

  private Digest() {}

  static String of(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }

  /** Returns enough of a digest to tell the columns of a query apart. */
  static String shorten(String digest) {
    return digest.substring(0, SHOWN_DIGITS);
  }
}
