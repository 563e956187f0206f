package dev.bodkin;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The polynomial hash of Rabin-Karp. The values v<sub>0</sub> &hellip; v<sub>m-1</sub> hash to
 * (v<sub>0</sub>&middot;base<sup>m-1</sup> + &hellip; + v<sub>m-1</sub>) mod modulus.
 *
 * <p>An instance holds the base and the modulus; the caller holds the hash, a {@code long}. It is
 * immutable and thread-safe. No length or value overflows, and no step divides unless a value is
 * negative or past the modulus.
 *
 * <pre>{@code
 * RollingHash hash = RollingHash.of(256, 101);
 * RollingHash.Window three = hash.window(3);
 * long abc = hash.hash("ABC");
 * long bcc = three.roll(abc, 'A', 'C');
 * }</pre>
 */
public final class RollingHash {
  /** The largest modulus, 2<sup>62</sup>. */
  public static final long MAX_MODULUS = 1L << 62;

  private static final long MERSENNE_61 = (1L << 61) - 1;

  private final long base;
  private final long modulus;
  private final Factor shift;

  private RollingHash(long base, long modulus) {
    this.base = base;
    this.modulus = modulus;
    this.shift = Factor.of(base % modulus, modulus);
  }

  /**
   * Returns the hash with a chosen base and modulus. Whoever knows them can prepare collisions.
   *
   * @param base 1 or more; 1 gives the plain sum
   * @param modulus from 2 to {@link #MAX_MODULUS}; a prime spreads hashes best
   * @throws IllegalArgumentException if either is out of range
   */
  public static RollingHash of(long base, long modulus) {
    if (base < 1) {
      throw new IllegalArgumentException("the base must be at least 1, not " + base);
    }
    if (modulus < 2 || modulus > MAX_MODULUS) {
      throw new IllegalArgumentException("the modulus must be from 2 to 2^62, not " + modulus);
    }
    return new RollingHash(base, modulus);
  }

  /**
   * Returns a hash with the prime modulus 2<sup>61</sup> - 1 and a random base. Two different
   * sequences of length m, chosen without knowing the base, collide with a probability of about m /
   * 2<sup>61</sup> at most.
   */
  public static RollingHash random() {
    return new RollingHash(ThreadLocalRandom.current().nextLong(2, MERSENNE_61 - 1), MERSENNE_61);
  }

  /** Returns the base. */
  public long base() {
    return base;
  }

  /** Returns the modulus. */
  public long modulus() {
    return modulus;
  }

  /** Returns the hash of a text's chars, in time linear in its length. */
  public long hash(CharSequence text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = append(hash, text.charAt(i));
    }
    return hash;
  }

  /** Returns the hash of a sequence with one more value at its end. No values hash to 0. */
  public long append(long hash, long value) {
    return minus(shift.times(reduce(hash)), modulus - reduce(value));
  }

  /**
   * Prepares to roll over windows of one length, in time logarithmic in that length.
   *
   * @throws IllegalArgumentException if the length is not positive
   */
  public Window window(int length) {
    if (length < 1) {
      throw new IllegalArgumentException("a window must hold at least 1 value, not " + length);
    }
    long power = 1;
    Factor square = shift;
    for (int exponent = length - 1; exponent > 0; exponent >>= 1) {
      if ((exponent & 1) == 1) {
        power = square.times(power);
      }
      square = Factor.of(square.times(square.value()), modulus);
    }
    return new Window(length, Factor.of(power, modulus));
  }

  @Override
  @SuppressWarnings("exports") // users need no JSpecify to call it
  public boolean equals(@Nullable Object other) {
    return other instanceof RollingHash that && base == that.base && modulus == that.modulus;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(base) + Long.hashCode(modulus);
  }

  @Override
  public String toString() {
    return "base " + base + ", modulus " + modulus;
  }

  private long reduce(long value) {
    return value >= 0 && value < modulus ? value : Math.floorMod(value, modulus);
  }

  private long minus(long a, long b) {
    long difference = a - b;
    return difference + ((difference >> 63) & modulus);
  }

  /** A window of fixed length that moves along a sequence. Immutable and thread-safe. */
  public final class Window {
    private final int length;
    private final Factor leadingPower;

    private Window(int length, Factor leadingPower) {
      this.length = length;
      this.leadingPower = leadingPower;
    }

    /** Returns the number of values in the window. */
    public int length() {
      return length;
    }

    /** Returns the weight of the window's first value: base<sup>length-1</sup> mod modulus. */
    public long leadingPower() {
      return leadingPower.value();
    }

    /** Returns the hash of the next window, in constant time. */
    public long roll(long hash, long leaving, long entering) {
      return append(minus(reduce(hash), leadingPower.times(reduce(leaving))), entering);
    }
  }

  /**
   * A fixed factor, with {@code ratio} = value / modulus as a 63-bit fraction (Shoup's method).
   * That gives a product's quotient to within one, so its remainder needs only the low 64 bits.
   */
  private record Factor(long value, long ratio, long modulus) {
    static Factor of(long value, long modulus) {
      long ratio = 0;
      long remainder = value;
      for (int bit = 0; bit < 63; bit++) {
        remainder <<= 1;
        ratio <<= 1;
        if (remainder >= modulus) {
          remainder -= modulus;
          ratio |= 1;
        }
      }
      return new Factor(value, ratio, modulus);
    }

    long times(long x) {
      long excess = x * value - Math.multiplyHigh(2 * x, ratio) * modulus - modulus;
      return excess + ((excess >> 63) & modulus);
    }
  }
}
