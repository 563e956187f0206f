package dev.bodkin.spark;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkVersionTest {
  @ParameterizedTest
  @ValueSource(strings = {"3.5.10", "3.5.1-vendor-2", "2.4.8"})
  void anOldSparkIsToldWhatIsNeeded(String version) {
    assertThatThrownBy(() -> SparkVersion.require(version))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContainingAll("need Spark 4.0 or later", "this is Spark " + version);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4.0.0", "4.2.1-vendor", "10.0.0", "<unknown>"})
  void anyOtherIsLetIn(String version) {
    assertThatCode(() -> SparkVersion.require(version)).doesNotThrowAnyException();
  }
}
