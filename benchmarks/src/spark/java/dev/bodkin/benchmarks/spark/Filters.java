package dev.bodkin.benchmarks.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import dev.bodkin.spark.Bodkin;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;

/** The ways to ask whether a line has a keyword. Keywords are letters, so none needs quoting. */
final class Filters {
  static final Column LINE = col("value");

  private Filters() {}

  static Column bodkin(List<String> keywords) {
    return Bodkin.contains(LINE, Bodkin.patterns(keywords));
  }

  static Column bodkinBroadcast(SparkSession spark, List<String> keywords) {
    return Bodkin.contains(
        LINE, Bodkin.broadcast("keywords", spark.createDataset(keywords, Encoders.STRING())));
  }

  static Column rlike(List<String> keywords) {
    return LINE.rlike(String.join("|", keywords));
  }

  /** A balanced tree of ORs, which tests in the same order as a chain and is less deep. */
  static Column contains(List<String> keywords) {
    int half = keywords.size() / 2;
    return half == 0
        ? LINE.contains(keywords.get(0))
        : contains(keywords.subList(0, half)).or(contains(keywords.subList(half, keywords.size())));
  }

  /** The trie is built once and broadcast, and stops at a line's first match. */
  static Column hankcs(SparkSession spark, List<String> keywords) {
    Map<String, Boolean> entries = new TreeMap<>();
    keywords.forEach(keyword -> entries.put(keyword, true));
    AhoCorasickDoubleArrayTrie<Boolean> trie = new AhoCorasickDoubleArrayTrie<>();
    trie.build(entries);
    Broadcast<AhoCorasickDoubleArrayTrie<Boolean>> shared =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(trie);
    UDF1<String, Boolean> matches = line -> shared.value().matches(line);
    return udf(matches, DataTypes.BooleanType).apply(LINE);
  }
}
