package dev.bodkin.explain;

import java.math.BigInteger;
import java.util.List;

/** Writes out the arithmetic of one hash function, as it is done by hand. */
final class Working {
  /** A longer window's first hash is given without its working. */
  private static final int MAX_SPELLED_OUT = 32;

  private static final int LABEL_WIDTH = 12;

  private final Hashing hashing;
  private final BigInteger base;

  /** Zero if the number is kept exact. */
  private final BigInteger modulus;

  Working(Hashing hashing, long modulus) {
    this.hashing = hashing;
    this.base = BigInteger.valueOf(hashing.base());
    this.modulus = BigInteger.valueOf(modulus);
  }

  BigInteger leadingPower(int length, List<String> lines) {
    BigInteger power =
        isExact() ? base.pow(length - 1) : base.modPow(BigInteger.valueOf(length - 1L), modulus);
    lines.add(base + "^" + (length - 1) + mod() + " = " + power);
    return power;
  }

  /** Hashes the first characters by Horner's rule. */
  BigInteger hash(int[] characters, int length, List<String> lines) {
    BigInteger hash = BigInteger.ZERO;
    for (int i = 0; i < length; i++) {
      BigInteger sum = hash.multiply(base).add(value(characters[i]));
      if (length <= MAX_SPELLED_OUT) {
        String reduced = isExact() ? "" : "; " + sum + mod() + " = " + reduce(sum);
        String terms = hash + " × " + base + " + " + value(characters[i]);
        write(lines, "add " + Glyphs.quote(characters[i]), terms + " = " + sum + reduced);
      }
      hash = reduce(sum);
    }
    return hash;
  }

  BigInteger roll(
      BigInteger hash, BigInteger power, int leaving, int entering, List<String> lines) {
    BigInteger removed = hash.subtract(value(leaving).multiply(power));
    String difference = hash + " - " + value(leaving) + " × " + power + " = " + removed;
    write(lines, "remove " + Glyphs.quote(leaving), difference);
    BigInteger rest = reduce(removed);
    if (removed.signum() < 0) {
      BigInteger times = rest.subtract(removed).divide(modulus);
      String raised = removed + " + " + times + " × " + modulus;
      write(lines, "negative", removed + mod() + " = " + raised + " = " + rest);
    }
    BigInteger shifted = rest.multiply(base);
    write(lines, "shift", rest + " × " + base + " = " + shifted);
    BigInteger sum = shifted.add(value(entering));
    write(lines, "add " + Glyphs.quote(entering), shifted + " + " + value(entering) + " = " + sum);
    if (!isExact()) {
      write(lines, "reduce", sum + mod() + " = " + reduce(sum));
    }
    return reduce(sum);
  }

  private static void write(List<String> lines, String label, String working) {
    lines.add(Glyphs.pad(label + " ", LABEL_WIDTH) + working);
  }

  private boolean isExact() {
    return modulus.signum() == 0;
  }

  private String mod() {
    return isExact() ? "" : " mod " + modulus;
  }

  private BigInteger reduce(BigInteger number) {
    return isExact() ? number : number.mod(modulus);
  }

  private BigInteger value(int character) {
    return BigInteger.valueOf(hashing.value(character));
  }
}
