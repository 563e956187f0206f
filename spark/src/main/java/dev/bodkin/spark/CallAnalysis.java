package dev.bodkin.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.collection.immutable.Map;
import scala.jdk.javaapi.CollectionConverters;

/** Checks the arguments of a call while Spark analyses the query, and makes its expression. */
final class CallAnalysis {
  private CallAnalysis() {}

  /** Takes resolved arguments. Any fault in them is thrown as an {@link AnalysisException}. */
  static Expression analyse(SqlFunction function, List<Expression> arguments) {
    try {
      return expression(function, arguments);
    } catch (IllegalArgumentException e) {
      // The one error condition of Spark's whose whole text is the caller's.
      throw undeclared(
          new AnalysisException(
              "USER_RAISED_EXCEPTION",
              new Map.Map1<>("errorMessage", function.sqlName() + ": " + e.getMessage()),
              Option.<Throwable>apply(e.getCause())));
    }
  }

  private static Expression expression(SqlFunction function, List<Expression> arguments) {
    int required = function.requiredArguments();
    if (arguments.size() < required || arguments.size() > required + 1) {
      throw new IllegalArgumentException(
          "expected %d or %d arguments, not %d: %s"
              .formatted(required, required + 1, arguments.size(), function.signature()));
    }
    DataType type = columnType(arguments.get(0).dataType());
    List<Expression> operands = new ArrayList<>(List.of(cast(arguments.get(0), type)));
    if (function.takesReplacement()) {
      requireFit("the replacement", arguments.get(2).dataType(), type);
      operands.add(cast(arguments.get(2), type));
    }
    PatternList patterns = patterns(arguments.get(1));
    Set<SearchOption> options =
        arguments.size() > required ? options(arguments.get(required)) : Set.of();
    if (patterns == null || options == null) {
      return new Literal(null, function.resultType(type, type));
    }
    requireFit("the patterns", patterns.type(), type);
    return new SearchExpression(
        function,
        new CallConstants(patterns, options),
        CollectionConverters.asScala(operands).toList());
  }

  private static DataType columnType(DataType type) {
    if (type instanceof BinaryType) {
      return type;
    }
    if (type instanceof StringType string && !string.isUTF8BinaryCollation()) {
      throw new IllegalArgumentException(
          "the column is "
              + type.sql()
              + ", and collations are not followed; write col COLLATE UTF8_BINARY, with the"
              + " option 'ignore_case' if you need it");
    }
    if (!isText(type)) {
      throw new IllegalArgumentException("the column must be STRING or BINARY, not " + type.sql());
    }
    return DataTypes.StringType;
  }

  /** Text suits any column, as UTF-8. Bytes could cut a string's characters in two. */
  private static void requireFit(String what, DataType type, DataType column) {
    if (!isText(type) && !type.equals(column)) {
      String allowed = column instanceof BinaryType ? "STRING or BINARY" : "STRING";
      throw new IllegalArgumentException(
          "for a %s column, %s must be %s, not %s"
              .formatted(column.sql(), what, allowed, type.sql()));
    }
  }

  private static @Nullable PatternList patterns(Expression argument) {
    DataType type = argument.dataType();
    DataType element = type instanceof ArrayType array ? array.elementType() : type;
    if (!isText(element) && !(type instanceof ArrayType && element instanceof BinaryType)) {
      throw new IllegalArgumentException(
          "the patterns must be an array of STRING or BINARY, or the name of a broadcast list, not "
              + type.sql());
    }
    if (!argument.foldable()) {
      throw new IllegalArgumentException(
          "the patterns must be constant: an array of literals, or the name of a broadcast list");
    }
    Object value = argument.eval(InternalRow.empty());
    if (!(value instanceof ArrayData array)) {
      return value == null ? null : NamedLists.find(SparkSession.active(), value.toString());
    }
    List<byte @Nullable []> patterns = new ArrayList<>();
    for (int i = 0; i < array.numElements(); i++) {
      if (array.isNullAt(i)) {
        patterns.add(null);
      } else {
        patterns.add(isText(element) ? array.getUTF8String(i).getBytes() : array.getBinary(i));
      }
    }
    return PatternList.of(patterns, isText(element) ? DataTypes.StringType : element);
  }

  private static @Nullable Set<SearchOption> options(Expression argument) {
    if (!isText(argument.dataType()) || !argument.foldable()) {
      throw new IllegalArgumentException(
          "the options must be a constant string, such as 'ignore_case, whole_words'");
    }
    Object value = argument.eval(InternalRow.empty());
    return value == null ? null : SearchOption.parse(value.toString());
  }

  /** An untyped NULL, and the elements of an empty array, pass as text. */
  private static boolean isText(DataType type) {
    return type instanceof StringType || type instanceof NullType;
  }

  private static Expression cast(Expression operand, DataType type) {
    return operand.dataType().equals(type) ? operand : new Cast(operand, type, Option.empty());
  }

  /** Scala has no checked exceptions, so its function types declare none. */
  @SuppressWarnings("unchecked")
  private static <X extends Exception> RuntimeException undeclared(Exception exception) throws X {
    throw (X) exception;
  }
}
