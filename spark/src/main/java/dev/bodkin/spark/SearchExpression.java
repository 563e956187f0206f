package dev.bodkin.spark;

import dev.bodkin.spark.row.RowSearcher;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.Block;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.FalseLiteral$;
import org.apache.spark.sql.catalyst.expressions.codegen.JavaCode;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * A checked call of one of the functions, as a node of Catalyst's tree.
 *
 * <p>Its children are what may differ from row to row: the column, and any replacement, of the same
 * type. The patterns are no child, so no rule walks them and no plan prints them.
 *
 * <p>Catalyst expects a Scala case class. The {@code product} methods, equality and the one public
 * constructor, which it calls by reflection, are what Scala would have written.
 */
final class SearchExpression extends Expression implements Serializable {
  private static final long serialVersionUID = 1;

  private final SqlFunction function;
  private final CallConstants query;

  @SuppressWarnings("serial") // Scala's lists and Catalyst's expressions are serializable.
  private final Seq<Expression> children;

  public SearchExpression(SqlFunction function, CallConstants query, Seq<Expression> children) {
    this.function = function;
    this.query = query;
    this.children = children.toList();
  }

  @Override
  public Seq<Expression> children() {
    return children;
  }

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> newChildren) {
    return new SearchExpression(function, query, newChildren);
  }

  @Override
  public DataType dataType() {
    return function.resultType(children.head().dataType(), query.patternType());
  }

  @Override
  public boolean nullable() {
    return children.exists(Expression::nullable);
  }

  @Override
  public boolean nullIntolerant() {
    return true;
  }

  @Override
  public boolean foldable() {
    return children.forall(Expression::foldable);
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    Object value = children.head().eval(row);
    if (value == null) {
      return null;
    }
    RowSearcher searcher = query.get();
    return switch (function) {
      case CONTAINS ->
          value instanceof UTF8String text
              ? searcher.contains(text)
              : searcher.contains((byte[]) value);
      case COUNT ->
          value instanceof UTF8String text ? searcher.count(text) : searcher.count((byte[]) value);
      case FIND ->
          value instanceof UTF8String text ? searcher.find(text) : searcher.find((byte[]) value);
      case REPLACE, REDACT -> rewrite(searcher, value, children.last().eval(row));
    };
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    List<ExprCode> arguments = operands().stream().map(child -> child.genCode(context)).toList();
    String call =
        arguments.stream()
            .map(argument -> argument.value().code())
            .collect(
                Collectors.joining(
                    ", ", searcherField(context) + "." + function.method() + "(", ");"));
    // Each argument is evaluated only if those before it are not null.
    String body = result.isNull() + " = false;\n" + result.value() + " = " + call;
    for (int i = arguments.size() - 1; i >= 0; i--) {
      ExprCode argument = arguments.get(i);
      body = argument.code() + "\nif (!" + argument.isNull() + ") {\n" + body + "\n}";
    }
    String code =
        "boolean %s = true;\n%s %s = %s;\n%s"
            .formatted(
                result.isNull(),
                CodeGenerator.javaType(dataType()),
                result.value(),
                CodeGenerator.defaultValue(dataType(), false),
                body);
    return result.copy(
        block(code), nullable() ? result.isNull() : FalseLiteral$.MODULE$, result.value());
  }

  @Override
  public String prettyName() {
    return function.sqlName();
  }

  @Override
  public String sql() {
    return describe(Expression::sql);
  }

  @Override
  public String toString() {
    return describe(Expression::toString);
  }

  /** Catalyst's own version needs the names that Scala records for a constructor's parameters. */
  @Override
  public scala.collection.immutable.List<Tuple2<String, JValue>> jsonFields() {
    return CollectionConverters.asScala(
            List.of(new Tuple2<String, JValue>("call", new JString(sql()))))
        .toList();
  }

  @Override
  public int productArity() {
    return 3;
  }

  @Override
  public Object productElement(int index) {
    return List.of(function, query, children).get(index);
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof SearchExpression;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SearchExpression that
        && function == that.function
        && query.equals(that.query)
        && children.equals(that.children);
  }

  @Override
  public int hashCode() {
    return Objects.hash(function.name(), query, children);
  }

  /** Declares a field of the generated class, set once a task, and returns its name. */
  private String searcherField(CodegenContext context) {
    String type = RowSearcher.class.getName();
    String supplier = context.addReferenceObj("query", query, Supplier.class.getName());
    return context.addMutableState(
        type,
        "searcher",
        field -> field + " = (" + type + ") " + supplier + ".get();",
        false,
        true);
  }

  private String describe(Function<Expression, String> show) {
    return query.call(prettyName(), operands().stream().map(show).toList());
  }

  private List<Expression> operands() {
    return CollectionConverters.asJava(children);
  }

  private static Block block(String code) {
    return new CodeBlock(
        CollectionConverters.asScala(List.of(code)).toList(),
        CollectionConverters.asScala(List.<JavaCode>of()).toList());
  }

  private @Nullable Object rewrite(
      RowSearcher searcher, Object value, @Nullable Object replacement) {
    if (replacement == null) {
      return null;
    } else if (function == SqlFunction.REDACT) {
      return value instanceof UTF8String text
          ? searcher.redact(text, (UTF8String) replacement)
          : searcher.redact((byte[]) value, (byte[]) replacement);
    }
    return value instanceof UTF8String text
        ? searcher.replace(text, (UTF8String) replacement)
        : searcher.replace((byte[]) value, (byte[]) replacement);
  }
}
