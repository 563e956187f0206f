package dev.bodkin.spark;

import dev.bodkin.ByteSearcher;
import dev.bodkin.spark.row.RowSearcher;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * The constant arguments of a call: patterns and options. Two are equal when they match alike,
 * however their patterns travel, which lets Spark reuse plans and an executor its searchers.
 */
final class CallConstants implements Supplier<RowSearcher>, Serializable {
  private static final long serialVersionUID = 1;

  private final PatternList patterns;
  private final EnumSet<SearchOption> options = EnumSet.noneOf(SearchOption.class);
  private transient volatile Searchers.@Nullable Slot slot;

  CallConstants(PatternList patterns, Set<SearchOption> options) {
    this.patterns = patterns;
    this.options.addAll(options);
  }

  DataType patternType() {
    return patterns.type();
  }

  /** Returns this JVM's searcher, which the first task to ask builds. */
  @Override
  public RowSearcher get() {
    Searchers.Slot known = slot;
    if (known == null) {
      known = Searchers.slot(identity());
      slot = known;
    }
    return known.get(this::build);
  }

  /** Writes a call as SQL, given its column and any replacement. */
  String call(String function, List<String> operands) {
    StringBuilder call =
        new StringBuilder(function + "(" + operands.get(0) + ", " + patterns.label());
    for (String other : operands.subList(1, operands.size())) {
      call.append(", ").append(other);
    }
    if (!options.isEmpty()) {
      call.append(", '").append(SearchOption.format(options)).append('\'');
    }
    return call.append(')').toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CallConstants query && identity().equals(query.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  @Override
  public String toString() {
    return patterns.label() + " " + options;
  }

  private String identity() {
    return patterns.digest() + patterns.type() + options;
  }

  private RowSearcher build() {
    ByteSearcher.Builder builder = ByteSearcher.builder().addAllBytes(patterns.unpack());
    options.forEach(option -> option.applyTo(builder));
    return new RowSearcher(builder.build(), patterns.type());
  }
}
