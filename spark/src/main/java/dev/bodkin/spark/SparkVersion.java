package dev.bodkin.spark;

import org.apache.spark.package$;

/** Turns away a Spark that is too old. This class uses nothing that such a Spark lacks. */
final class SparkVersion {
  private SparkVersion() {}

  /** Throws an {@link UnsupportedOperationException} if the running Spark is before 4.0. */
  static void require() {
    require(package$.MODULE$.SPARK_VERSION());
  }

  static void require(String version) {
    if (version.matches("[0-3]\\..*")) {
      throw new UnsupportedOperationException(
          "Bodkin's SQL functions need Spark 4.0 or later, with Scala 2.13, and this is Spark "
              + version
              + "; upgrade Spark, or call a TextSearcher of bodkin-core from a UDF");
    }
  }
}
