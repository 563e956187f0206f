package dev.bodkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

class RollingHashPropertiesTest {
  @Provide
  Arbitrary<Long> moduli() {
    return Arbitraries.oneOf(
        Arbitraries.of(2L, 13L, 101L, 1_000_000_007L, (1L << 61) - 1, RollingHash.MAX_MODULUS),
        Arbitraries.longs().between(2, RollingHash.MAX_MODULUS));
  }

  @Property(seed = "1", tries = 2000)
  void rollingGivesThePolynomialOfEachWindow(
      @ForAll @LongRange(min = 1) long base,
      @ForAll("moduli") long modulus,
      @ForAll @Size(min = 8, max = 20) List<Long> values,
      @ForAll @IntRange(min = 1, max = 8) int length) {
    RollingHash function = RollingHash.of(base, modulus);
    RollingHash.Window window = function.window(length);
    long hash = 0;
    for (int end = 1; end <= values.size(); end++) {
      long value = values.get(end - 1);
      hash =
          end <= length
              ? function.append(hash, value)
              : window.roll(hash, values.get(end - 1 - length), value);
      BigInteger exact = BigInteger.ZERO;
      for (long term : values.subList(Math.max(0, end - length), end)) {
        exact = exact.multiply(BigInteger.valueOf(base)).add(BigInteger.valueOf(term));
      }
      assertThat(hash).isEqualTo(exact.mod(BigInteger.valueOf(modulus)).longValueExact());
    }
  }

  @Property(seed = "2")
  void theLeadingPowerIsRightForAnyLength(
      @ForAll @LongRange(min = 1) long base,
      @ForAll("moduli") long modulus,
      @ForAll @IntRange(min = 1) int length) {
    BigInteger power =
        BigInteger.valueOf(base)
            .modPow(BigInteger.valueOf(length - 1), BigInteger.valueOf(modulus));
    assertThat(RollingHash.of(base, modulus).window(length).leadingPower())
        .isEqualTo(power.longValueExact());
  }

  @Example
  void givesTheTextbookValues() {
    RollingHash hash = RollingHash.of(256, 101);
    assertThat(hash.window(3).leadingPower()).isEqualTo(88);
    assertThat(hash.hash("CCB")).isEqualTo(86);
    assertThat(hash.window(3).roll(hash.hash("ABC"), 'A', 'C')).isEqualTo(100);
    assertThat(RollingHash.of(1, 1_000_000_007).hash("ab")).isEqualTo('a' + 'b');
  }

  @Example
  void theDefaultHasAPrimeModulusAndAFreshBase() {
    assertThat(BigInteger.valueOf(RollingHash.random().modulus()).isProbablePrime(50)).isTrue();
    assertThat(RollingHash.random()).isNotEqualTo(RollingHash.random());
  }

  @Example
  void refusesValuesOutOfRange() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RollingHash.of(0, 13))
        .withMessageContaining("base");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RollingHash.of(2, 1))
        .withMessageContaining("modulus");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RollingHash.of(2, RollingHash.MAX_MODULUS + 1));
    assertThatIllegalArgumentException().isThrownBy(() -> RollingHash.of(2, 3).window(0));
  }
}
