package dev.bodkin.spark;

import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Collate;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.VariableReference;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;

/** Refuses collations: a searcher compares bytes, and would silently give other matches. */
final class Collations {
  private Collations() {}

  static boolean isCollated(DataType type) {
    return type instanceof StringType string && !string.isUTF8BinaryCollation();
  }

  static String columnFault(DataType type) {
    return fault("the column is", type, "col");
  }

  static String patternsFault(DataType type) {
    return fault("the patterns are", type, "pattern");
  }

  /** Throws an {@link IllegalArgumentException} if Spark would compare these by a collation. */
  static void requireNone(Expression column, Expression patterns) {
    if (isCollated(column.dataType())) {
      throw new IllegalArgumentException(columnFault(column.dataType()));
    }
    if (patterns.dataType() instanceof ArrayType array
        && isCollated(array.elementType())
        && !overrules(column, patterns)) {
      throw new IllegalArgumentException(patternsFault(array.elementType()));
    }
  }

  /**
   * In Spark a collation that is written out beats that of a column, a variable or a cast, which in
   * turn beats the default that a view gives its literals.
   */
  private static boolean overrules(Expression column, Expression patterns) {
    if (patterns.exists(Collate.class::isInstance)) {
      return false;
    }
    return column instanceof Collate
        || (column.references().nonEmpty()
            && !patterns.exists(node -> node instanceof VariableReference || node instanceof Cast));
  }

  private static String fault(String subject, DataType type, String example) {
    return ("%s %s, and collations are not followed; write %s COLLATE UTF8_BINARY, with the option"
            + " 'ignore_case' if you need it")
        .formatted(subject, type.sql(), example);
  }
}
