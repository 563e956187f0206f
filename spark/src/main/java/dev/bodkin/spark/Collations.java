package dev.bodkin.spark;

import org.apache.spark.sql.catalyst.expressions.Collate;
import org.apache.spark.sql.catalyst.expressions.Expression;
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
    if (patterns.dataType() instanceof ArrayType array && isCollated(array.elementType())) {
      // A collation that is written out beats one that a value only has by its type.
      boolean overruled = column instanceof Collate && !patterns.exists(Collate.class::isInstance);
      if (!overruled) {
        throw new IllegalArgumentException(patternsFault(array.elementType()));
      }
    }
  }

  private static String fault(String subject, DataType type, String example) {
    return ("%s %s, and collations are not followed; write %s COLLATE UTF8_BINARY, with the option"
            + " 'ignore_case' if you need it")
        .formatted(subject, type.sql(), example);
  }
}
