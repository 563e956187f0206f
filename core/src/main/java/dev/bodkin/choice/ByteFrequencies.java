package dev.bodkin.choice;

import dev.bodkin.pattern.PatternSet;
import dev.bodkin.pattern.Spellings;
import java.util.Arrays;

/** How often the text has each low byte: a guess, or a count. */
public final class ByteFrequencies {
  private static final String LATIN = "etaoinsrhldcumfpgywbvkxjqz";
  private static final String CYRILLIC = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъ";
  private static final double[] ORDINARY = ordinary();
  private static final int SAMPLE = 512;

  /** The patterns' own bytes count as if they stood among so many others. */
  private static final int DILUTION = 40;

  private static final double NEVER = 1e-4;

  private final double[] shares;

  private ByteFrequencies(double[] shares) {
    this.shares = shares;
  }

  /** Guesses at text and code, in which what the patterns repeat is common. */
  static ByteFrequencies guess(PatternSet patterns) {
    double[] shares = ORDINARY.clone();
    for (int place = 0; place < CYRILLIC.length() && patterns.isWide(); place++) {
      int low = CYRILLIC.charAt(place) & 0xFF;
      shares[low] = Math.max(shares[low], byPlace(place));
    }
    byte[] bytes = patterns.lowBytes();
    int[] counts = new int[shares.length];
    int total = 0;
    int step = (patterns.totalLength() / SAMPLE) | 1;
    for (int at = 0; at < patterns.totalLength(); at += step) {
      counts[bytes[at] & 0xFF]++;
      total++;
    }
    for (int at = 0; at < patterns.totalLength(); at += step) {
      int b = bytes[at] & 0xFF;
      shares[b] = Math.max(shares[b], (counts[b] - 1.0) / (total + DILUTION));
    }
    return new ByteFrequencies(shares);
  }

  /** Returns the index of the byte that ordinary text has least often, apart from one index. */
  public static int rarest(byte[] bytes, int taken) {
    int best = 0;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < bytes.length; i++) {
      double share =
          ORDINARY[bytes[i] & 0xFF] * (taken < 0 ? 1 : RareByteOptions.together(i, taken));
      if (i != taken && share < least) {
        least = share;
        best = i;
      }
    }
    return best;
  }

  /** Takes how often each byte was seen. The guess settles what was not seen at all. */
  static ByteFrequencies counted(int[] counts) {
    double total = Math.max(1, Arrays.stream(counts).asLongStream().sum());
    double[] shares = new double[counts.length];
    Arrays.setAll(shares, b -> counts[b] / total + ORDINARY[b] / 100 + NEVER);
    return new ByteFrequencies(shares);
  }

  /**
   * Returns the share of bytes that equal some {@link Spellings} in the bits that they agree on.
   */
  double of(int choices) {
    return of(choices & 0xFF, Spellings.varyingBits(choices));
  }

  /** Returns the share of bytes that equal a value but for some bits. */
  double of(int value, int ignored) {
    double share = 0;
    int bits = 0;
    do {
      share += shares[value ^ bits];
      bits = (bits - ignored) & ignored;
    } while (bits != 0);
    return Math.min(1, share);
  }

  /** Returns the share of each byte. */
  double[] shares() {
    return shares.clone();
  }

  private static double[] ordinary() {
    double[] shares = new double[256];
    Arrays.fill(shares, 0.003);
    Arrays.fill(shares, '0', '9' + 1, 0.01);
    Arrays.fill(shares, 0x80, 0xC0, 0.015); // bytes that continue a UTF-8 character
    Arrays.fill(shares, 0xC0, 0xF0, 0.12); // and the few per script that begin one
    for (int place = 0; place < LATIN.length(); place++) {
      shares[LATIN.charAt(place)] = byPlace(place);
      shares[LATIN.charAt(place) - ('a' - 'A')] = 0.001 + byPlace(place) / 20;
    }
    for (char c : "\0\t\n\r,.\"'()-_/=:".toCharArray()) {
      shares[c] = 0.02;
    }
    shares[' '] = 0.18;
    return shares;
  }

  private static double byPlace(int place) {
    return 0.09 * Math.pow(0.87, place);
  }
}
