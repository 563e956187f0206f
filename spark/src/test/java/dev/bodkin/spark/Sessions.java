package dev.bodkin.spark;

import org.apache.spark.sql.SparkSession;

/** Starts real Spark for tests. {@code jvm.options} binds it to loopback and turns its UI off. */
public final class Sessions {
  static final String JAVA = "org.apache.spark.serializer.JavaSerializer";
  static final String KRYO = "org.apache.spark.serializer.KryoSerializer";

  private Sessions() {}

  public static SparkSession local() {
    return builder("local[2]", JAVA).getOrCreate();
  }

  static SparkSession.Builder builder(String master, String serializer) {
    return SparkSession.builder()
        .master(master)
        .config("spark.serializer", serializer)
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.warehouse.dir", "target/warehouse")
        // Or generated code that does not compile would go unnoticed.
        .config("spark.sql.codegen.fallback", false)
        .config("spark.sql.codegen.factoryMode", "CODEGEN_ONLY");
  }
}
